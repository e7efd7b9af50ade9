"""Expected values are worked here from the legal definitions, apart from pint and the vocabulary."""

import math

import pytest

from calcreport.errors import InputError
from calcreport.units import (
    DIMENSIONLESS,
    LENGTH,
    PLAIN,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Dimension,
    Expectation,
    GasReference,
    read_quantity,
    read_unit,
)

INCH, FOOT, POUND, GRAVITY, ATM = 0.0254, 0.3048, 0.45359237, 9.80665, 101325
LBF = POUND * GRAVITY
PSI = LBF / INCH**2
GALLON = 231 * INCH**3
BTU = 4186.8 * POUND / 1.8
YEAR = 365 * 86400
NM3 = ATM / (8.31446261815324 * 273.15)
SM3 = NM3 * 273.15 / 288.15
SCF = NM3 * 273.15 / (519.67 / 1.8) * FOOT**3


def dimension(kg=0, m=0, s=0, K=0, mol=0, A=0):
    return Dimension((kg, m, s, K, mol, A, 0))


FORCE, MOMENT, POWER = dimension(1, 1, -2), dimension(1, 2, -2), dimension(1, 2, -3)
VOLUME_FLOW, MASS_FLOW, RATE = dimension(0, 3, -1), dimension(1, 0, -1), dimension(s=-1)
ABSOLUTE, DIFFERENCE = Expectation(kind="absolute"), Expectation(kind="difference")

# For each dimension, spellings with the size of one of them in SI.
SIZES = {
    LENGTH: {
        'in|"|″|in.|inches|IN': INCH,
        "ft|'|feet|ft.": FOOT,
        "mm|MM|Mm|millimetres|㎜|[mm]|(mm)": 1e-3,
        "µm|μm|um|microns": 1e-6,
        "mil|thou": INCH / 1000,
        "Km|KM": 1000,
        "yd": 3 * FOOT,
        "mi": 5280 * FOOT,
        "nmi": 1852,
    },
    LENGTH**2: {
        "mm2|mm²|mm^2|mm**2|sq mm|sqmm": 1e-6,
        "sq. ft.|square feet|ft2": FOOT**2,
        "acre": 43560 * FOOT**2,
        "kcmil": 1000 * math.pi / 4 * (INCH / 1000) ** 2,
    },
    LENGTH**3: {
        "gal|US gal|USG|gallons": GALLON,
        "imp gal|gal (UK)": 0.00454609,
        "bbl": 42 * GALLON,
        "l|L|litres|dm3": 1e-3,
        "cc|ml|cm³": 1e-6,
        "cu ft|cf": FOOT**3,
        "ML": 1000,
        "fl oz": GALLON / 128,
        "acre-ft": 43560 * FOOT**3,
    },
    LENGTH**4: {"cm4|cm⁴": 1e-8, "in^4": INCH**4},
    dimension(kg=1): {
        "Kg|KG|kgs": 1,
        "t|te|tonnes|MT|metric tons": 1000,
        "lb|lbs|lbm": POUND,
        "short ton": 2000 * POUND,
        "long tons": 2240 * POUND,
        "slug": LBF / FOOT,
        "oz": POUND / 16,
        "grain": POUND / 7000,
    },
    dimension(0, 1, -1): {
        "m/s|M/S|m/sec|ms-1|m s⁻¹|metres per second": 1,
        "mph": 5280 * FOOT / 3600,
        "fpm": FOOT / 60,
        "knots": 1852 / 3600,
        "kph|km/hr": 1 / 3.6,
        "mpy": INCH / 1000 / YEAR,
    },
    dimension(0, 1, -2): {"m/s2|m/s²|m/s/s|ms^-2|m/sec^2": 1, "gn": GRAVITY},
    VOLUME_FLOW: {
        "m3/h|m³/hr|M3/H|cmh|cu m/h|Am3/h|m3 h-1|cubic metres per hour": 1 / 3600,
        "gpm|GPM|USGPM|gal/min": GALLON / 60,
        "igpm": 0.00454609 / 60,
        "cfm|ACFM": FOOT**3 / 60,
        "bbl/d|BPD": 42 * GALLON / 86400,
        "MGD": 1e6 * GALLON / 86400,
        "lpm|l/min": 1e-3 / 60,
        "MLD|Ml/d": 1000 / 86400,
    },
    MASS_FLOW: {
        "t/h|T/H|T/hr|te/h": 1 / 3.6,
        "KG/H": 1 / 3600,
        "lb/hr|pph": POUND / 3600,
        "t/a": 1000 / YEAR,
    },
    dimension(s=-1, mol=1): {
        "Nm3/h|Nm³/h|nm3/hr|NM3/H|Nm^3/h|m3(n)/h|m³N/h|m3/h (N)|normal m3/h": NM3 / 3600,
        "Sm3/h|sm3/h|std m3/h|m3/h (std)|scmh": SM3 / 3600,
        "scfm|SCFM|std ft3/min": SCF / 60,
        "MMSCFD|mmscfd|MMscf/d": 1e6 * SCF / 86400,
        "Mscf/d|MSCFD": 1e3 * SCF / 86400,
        "slpm|Nl/min": NM3 / 60000,
        "kmol/h|kg-mol/h|kgmole/h": 1 / 3.6,
        "lbmol/h|lb-mol/hr": POUND / 3.6,
    },
    dimension(kg=1, mol=-1): {"g/mol|kg/kmol|lb/lbmol|g mol-1": 1e-3, "kg mol-1": 1},
    dimension(1, -3): {"kg/m3|KG/M3|kgm-3|g/L": 1, "g/cc": 1000, "lbs/cu.ft.": POUND / FOOT**3},
    FORCE: {"KN|kN": 1000, "kgf|kp|kg-f": GRAVITY, "kips": 1000 * LBF, "tf": 1000 * GRAVITY, "daN": 10},
    dimension(1, 0, -2): {"kN/m|N/mm|kn/m": 1000, "lb/in": LBF / INCH, "plf": LBF / FOOT, "dyn/cm": 1e-3},
    MOMENT: {
        "Nm|N m|N.m|N·m|N-m|N*m|N.M|J": 1,
        "kNm|kN-m|KNM": 1000,
        "Nmm": 1e-3,
        "ft-lb|lb-ft|ft.lbs|ftlb|lbf ft|FT-LBS|foot pounds": FOOT * LBF,
        "in-lb": INCH * LBF,
        "kip-ft|k-ft": 1000 * LBF * FOOT,
        "kWh|KWH|kW-hr": 3.6e6,
        "Btu|BTU": BTU,
        "therm": 1e5 * BTU,
        "kcal": 4186.8,
    },
    POWER: {
        "KW|kw|kVA|kVAr": 1000,
        "hp|HP": 550 * FOOT * LBF,
        "PS": 75 * GRAVITY,
        "MMBtu/h": 1e6 * BTU / 3600,
        "MBH": 1000 * BTU / 3600,
        "TR": 12000 * BTU / 3600,
    },
    PRESSURE: {
        "N/mm2|MPa|Mpa|MPA|Nmm-2|M Pa": 1e6,
        "KPa|kpa|kN/m²|KN/M2": 1000,
        "PSI|psia|psid|lb/in2|lb/sq in": PSI,
        "ksi": 1000 * PSI,
        "psf": PSI / 144,
        "bar|bara|bar(a)|bar abs|BAR|bar (A)": 1e5,
        "kgf/cm2|ata|ksc|kg/cm2a": GRAVITY * 1e4,
        "atm": ATM,
        "torr": ATM / 760,
        "mmHg|mm Hg": 13.5951 * GRAVITY,
        "inHg": 13595.1 * GRAVITY * INCH,
        "mmH2O|mm H₂O|mmWC|mm w.g.": GRAVITY,
        'inWC|in. w.c.|"WC|inches of water': 1000 * GRAVITY * INCH,
    },
    dimension(1, -2, -2): {"bar/100m|bar/(100 m)|kN/m3": 1000, "psi/100 ft": PSI / 100 / FOOT},
    dimension(1, -1, -1): {
        "cP|cp|mPas|mPa.s|mPa s": 1e-3,
        "N.s/m2|Ns/m2|Pa-s|kg/ms|kg/m/s": 1,
        "lb/ft-s": POUND / FOOT,
        "lb-s/ft2": LBF / FOOT**2,
    },
    dimension(0, 2, -1): {"cSt|CST|mm2/s": 1e-6},
    dimension(0, 2, -2, -1): {
        "kJ/kg K|kJ/kg.K|kJ/kgK|kJ/(kg·K)|kJ/kg/°C|kJ/kg°C|kJ/kg C|KJ/KGK|kJ kg-1 K-1|kJ/kg.k": 1000,
        "Btu/lb-F|Btu/(lb °F)|Btu/lbF|Btu/lb R|kcal/kg°C": 4186.8,
    },
    dimension(1, 1, -3, -1): {
        "W/mK|W/m.K|W/m-K|W/m°C|W/mC|W/mk": 1,
        "Btu in/hr ft2 F": BTU * INCH * 1.8 / 3600 / FOOT**2,
    },
    dimension(1, 0, -3, -1): {"W/m2K|W/m²·°C|Wm-2K-1": 1, "Btu/hr-ft2-F": BTU * 1.8 / 3600 / FOOT**2},
    dimension(K=-1): {"/°C|1/K|K⁻¹|per degC|/C|m/m/K": 1, "in/in/°F": 1.8, "µm/mK": 1e-6},
    PRESSURE * dimension(m=0.5): {"MPa√m|MPa m^0.5|MPa.m^(1/2)": 1e6, "ksi sqrt(in)": 1000 * PSI * INCH**0.5},
    RATE: {"Hz|1/s|s-1": 1, "rpm|RPM|r/min|rev/min": math.pi / 30, "min-1": 1 / 60, "°/s": math.pi / 180},
    DIMENSIONLESS: {
        "%|wt%|% v/v": 0.01,
        "°|deg": math.pi / 180,
        "mm/m|‰": 1e-3,
        "ppm|µε": 1e-6,
        "dB|dB(A)": 1,
    },
    dimension(1, 2, -3, A=-1): {"V|V AC|VDC": 1, "KV": 1000},
    dimension(1, 2, -3, A=-2): {"kΩ|kohm": 1000, "mΩ": 1e-3, "MΩ": 1e6},
    dimension(1, 3, -3, A=-2): {"Ω·mm²/m": 1e-6},
    dimension(-1, -3, 3, A=2): {"S/m": 1, "µS/cm": 1e-4},
}
SPELLINGS = [
    (spelling, size, wanted)
    for wanted, sizes in SIZES.items()
    for spellings, size in sizes.items()
    for spelling in spellings.split("|")
]


def refusal_of(text, expect=None):
    with pytest.raises(InputError) as raised:
        read_quantity(text, expect=expect or Expectation())
    return raised.value


@pytest.mark.parametrize(("spelling", "size", "wanted"), SPELLINGS, ids=[row[0] for row in SPELLINGS])
def test_units_as_trades_write_them(spelling, size, wanted):
    for expect in (Expectation(), Expectation(wanted)):
        quantity = read_quantity(f"2.5 {spelling}", expect=expect)
        assert quantity.si == pytest.approx(2.5 * size, rel=1e-12, abs=0)
        assert quantity.unit.dimension == wanted
        assert read_unit(quantity.unit.text) == quantity.unit


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("40 barg", 40e5 + ATM),
        ("-0.5 bar g", ATM - 0.5e5),
        ("2 bar(g)", 2e5 + ATM),
        ("150 PSIG", 150 * PSI + ATM),
        ("500 kPag", 5e5 + ATM),
        ("2 kN/m2 gauge", 2000 + ATM),
        ("10 Kg/cm² (g)", 980665 + ATM),
        ("1 atü", 98066.5 + ATM),
        ("25°C", 298.15),
        ("25 deg. C", 298.15),
        ("−40 ºC", 233.15),
        ("25 ℃", 298.15),
        ("77 °F", 298.15),
        ("-459.67 °F", 0),
        ("540 R", 300),
        ("9 Δ°F", 5),
        ("5'6\"", 66 * INCH),
        ("5′-6 1/2″", 66.5 * INCH),
        ("5 ft 6 in", 66 * INCH),
        ("5'6", 66 * INCH),
        ("-0'6\"", -6 * INCH),
        ('1½"', 1.5 * INCH),
        ("1-1/2 in", 1.5 * INCH),
        ("30°15'20\"", math.radians(30 + 15 / 60 + 20 / 3600)),
        ("30°2'", math.radians(30 + 2 / 60)),
        ("1 h 30 min", 5400),
        ("5 lb 4 oz", 5.25 * POUND),
        ("12e-6/°C", 12e-6),
        ("50\u00a0000\u00a0kg/h", 50000 / 3600),
        ("5 kg/m2 d", 5 / 86400),
    ],
)
def test_offsets_and_values_in_parts(text, si):
    assert read_quantity(text).si == pytest.approx(si, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "wanted", "si", "choices"),
    [
        ("25 C", TEMPERATURE, 298.15, ["degC", "coulomb"]),
        ("25 C", dimension(s=1, A=1), 25, []),
        ("77 F", TEMPERATURE, 298.15, ["degF", "farad"]),
        ("10 kg/cm2", PRESSURE, 980665, ["kgf/cm2"]),
        ("10 kg/cm2", dimension(1, -2), 1e5, []),
        ("3 lb/ft", dimension(1, 0, -2), 3 * LBF / FOOT, ["lbf/ft", "lbm/ft"]),
        ("120 pcf", dimension(1, -3), 120 * POUND / FOOT**3, ["lbf/ft3", "lb/ft3"]),
        ("5 T", dimension(kg=1), 5000, ["tesla"]),
        ("5 k", FORCE, 5000 * LBF, ["kip"]),
        ("5 M", LENGTH, 5, ["Did you mean m?"]),
        ("5 tons", POWER, 60000 * BTU / 3600, ["short_ton", "long_ton"]),
        ("0.3 g", dimension(0, 1, -2), 0.3 * GRAVITY, []),
        ("100 lb", FORCE, 100 * LBF, []),
        ("100 nm", MOMENT, 100, []),
    ],
)
def test_a_known_dimension_settles_a_spelling(text, wanted, si, choices):
    quantity = read_quantity(text, expect=Expectation(wanted))
    assert quantity.si == pytest.approx(si, rel=1e-12)
    assert "read as" in quantity.reading
    assert read_unit(quantity.unit.text) == quantity.unit
    for choice in choices:
        assert choice in str(refusal_of(text))


@pytest.mark.parametrize(
    ("text", "expect", "says"),
    [
        ("5 ton", Expectation(dimension(kg=1)), "t, short_ton (tons of 2000 lb) or long_ton"),
        ("10 mpa", Expectation(PRESSURE), "mPa or MPa"),
        ("10 mpag", None, "mPa or MPa"),
        ("1 MBtu/h", None, "kBtu/h or MMBtu/h"),
        ("1 Mm3/d", None, "millions of cubic metres"),
        ("10–20 bar", None, "range"),
        ("10 to 20 bar", None, "range"),
        ("< 5 mm", None, "limit"),
        ("5 bar max", None, "limit"),
        ("10 ± 1 mm", None, "tolerance"),
        ("355 N/mm2 min", None, "minimum"),
        ("50/60 Hz", None, "pair of values"),
        ('11/2"', None, "1 1/2"),
        ("5ft6", None, "Cannot read"),
        ("500 s2/m5", None, "write s2/m^5."),
        ("2 kg/m7", None, "write kg/m^7."),
        ("2 m5/s2", None, "write m^5/s2."),
        ("5'13\"", None, "Cannot read"),
        ("5 inHg vac", None, "vacuum"),
        ("5 m f", None, "m f"),
        ("5 barg/s", None, "cannot be gauge"),
        ("5 kg/m3*m/s", None, "brackets"),
        ("5 metrs", None, "Did you mean met"),
        ("5 km^999", None, "too large"),
        ("1e300 GPa", None, "too large"),
        ("5 " + "m" * 100_000, None, "limit is 200"),
        ("5 kg/h", Expectation(VOLUME_FLOW), "`kg/h` is a mass flow (kg/s), but this is a volume flow"),
        ("5 Nm", Expectation(LENGTH), "mm or in"),
        ("150", Expectation(LENGTH), "unit is missing"),
        ("0", Expectation(TEMPERATURE), "unit is missing"),
        ("100 Nm3/h", Expectation(VOLUME_FLOW), "amount of gas"),
        ("100 scfm", Expectation(VOLUME_FLOW), "amount of gas"),
        ("2 barg", DIFFERENCE, "gauge"),
        ("2 bara", DIFFERENCE, "Use bar"),
        ("2 psid", ABSOLUTE, "difference"),
        ("2 Δ°C", ABSOLUTE, "difference"),
        ("-2 bar", ABSOLUTE, "bar(g)"),
        ("10 inWG", ABSOLUTE, "inWG(g)"),
        ("-2 barg", None, "vacuum"),
        ("-300 °C", None, "absolute zero"),
        ("45", Expectation(DIMENSIONLESS, angle=True), "deg or rad"),
        ("50 Hz", Expectation(RATE, angle=True), "rpm"),
        ("50 %", Expectation(DIMENSIONLESS, label="dB"), "plain number in dB"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_say_why(text, expect, says):
    assert says in str(refusal_of(text, expect))


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("150 mm", ""),
        ("40 barg", "gauge; 4101.325 kPa absolute"),
        ("25 °C", "298.15 K"),
        ("5 gpm", "US gallons"),
        ("5 Nm3/h", "ideal gas at 0 °C and 101.325 kPa"),
        ("5 scfm", "ideal gas at 60 °F and 14.696 psia"),
        ("250 KPa", "KPa read as kPa"),
        ("3/4 in", "3/4 = 0.75"),
        ("1,5 bar", "decimal comma: 1.5"),
        ("60 rpm", "6.28319 rad/s"),
        ("5 g", "grams"),
    ],
)
def test_the_reading_tells_what_is_not_plain(text, reading):
    assert read_quantity(text).reading == reading


def test_the_expected_kind_applies_to_a_neutral_unit():
    rise = read_quantity("18 °F", expect=DIFFERENCE)
    assert (rise.si, rise.kind, rise.unit.pretty, rise.unit.offset) == (10, "difference", "°F", 0)
    pressure = read_quantity("5 bar", expect=ABSOLUTE)
    assert (pressure.si, pressure.kind, pressure.reading) == (5e5, "absolute", "read as absolute")
    assert read_quantity("5 bar").kind is None


def test_a_spec_sets_the_atmosphere_and_reference_conditions():
    conventions = Conventions(atmosphere=95000, standard=GasReference(293.15, 1e5))
    assert read_quantity("1 barg", conventions).si == 195000
    standard = read_quantity("1 Sm3", conventions)
    assert standard.si == pytest.approx(1e5 / (8.314462618 * 293.15))
    assert "20 °C and 100 kPa" in standard.reading
    assert read_quantity("1 Nm3", conventions).si == pytest.approx(NM3)


def test_digits_and_resolution_are_those_typed():
    bore = read_quantity("70.30 mm")
    assert (bore.digits, bore.resolution) == ("70.30", pytest.approx(5e-6))
    assert read_quantity("1.2e3 kPa").resolution == pytest.approx(5e4)
    assert read_quantity("3/4 in").resolution == 0


def test_zero_needs_no_unit_where_every_unit_agrees():
    assert read_quantity("0", expect=Expectation(DIMENSIONLESS, angle=True)).unit.angle == 1
    assert read_quantity("0", expect=Expectation(LENGTH)).unit.dimension == LENGTH


def test_a_label_may_follow_a_plain_number():
    assert read_quantity("25 m³/h", expect=Expectation(DIMENSIONLESS, label="m3/h")).si == 25
    assert read_quantity("155 dB", expect=Expectation(DIMENSIONLESS, label="dB re 1 pW")).si == 155


def test_no_unit_is_a_plain_number():
    assert read_unit("") == read_unit("-") == read_unit("1") == PLAIN


def test_the_offset_points_at_the_fault():
    assert refusal_of("12.5  kg/hrr").problems[0].offset == 9
