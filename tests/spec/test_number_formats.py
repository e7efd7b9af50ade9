import pytest

from calcreport.spec.number_formats import number_format


@pytest.mark.parametrize(
    ("code", "value", "shown"),
    [
        ("0.00", 1.005, "1.01"),
        ("000", 7, "007"),
        ('"CW-"0000', 12, "CW-0012"),
        ('0" in"', 4, "4 in"),
        ("0.0\\ \\m\\m", 4, "4.0 mm"),
        ('General" bar"', 2.25, "2.25 bar"),
        ("0.0%", 0.725, "72.5 %"),
        ("#,##0,", 12400, "12"),
        ('0.0,," MW"', 2500000, "2.5 MW"),
        ('[>=1000]0.0," kW";0" W"', 1500, "1.5 kW"),
        ('[>=1000]0.0," kW";0" W"', 150, "150 W"),
        ('_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', -5, "-5.00"),
        ("0.0;[Red]-0.0", -2, "-2.0"),
        ('0;-0;"nil"', 0, "nil"),
        (";;;", 5, ""),
    ],
)
def test_what_a_format_shows(code, value, shown):
    style = number_format(code, value)
    assert style.show(style.text(value)) == shown
