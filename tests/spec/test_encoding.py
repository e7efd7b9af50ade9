import pytest

from calcreport.errors import InputError
from calcreport.spec import decode

UNITS = "title: Ø150 at 25 °C, 36 m³/h, 5 Nm³/h, 2 ft³, 1 in³, 45 µm, 500 W/m²K ± 2 %, ½ in, −\n"
WESTERN = [
    UNITS.replace("−", "–"),
    "Größe der Blende für Kühlwasser, Maße geprüft, Übermäßig",
    "Débit d’eau à l’entrée, déjà créée, première pièce, arrêt, contrôle, cœur, où, « août », règle, mène",
    "Presión de diseño, ¿cuál? Tubería nº 2, señal",
    "Pressão e vazão, tubulação, condições, três, manhã, PRESSÃO",
    "La velocità è più alta, perché così",
    "Kjølevann på rør, tryckfall för mätning, værdi",
]
OTHERS = [
    ("Расчёт диафрагмы", "cp1251"),
    ("P в bar", "cp1251"),
    ("Υπολογισμός", "cp1253"),
    ("Przepływ wody", "cp1250"),
    ("Ciśnienie", "cp1250"),
    ("Średnica", "cp1250"),
    ("Prędkość", "cp1250"),
    ("Průtok vody", "cp1250"),
    ("Výpočet clony", "cp1250"),
    ("Hőmérséklet", "cp1250"),
    ("Presiune scăzută", "cp1250"),
    ("Basınç düşümü", "cp1254"),
    ("オリフィスの計算", "shift_jis"),
    ("水", "shift_jis"),
    ("孔板计算", "gbk"),
    ("오리피스", "cp949"),
    ("25 °C", "cp850"),
    ("36 m³/h", "cp850"),
    ("25 °C", "mac-roman"),
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_unicode(encoding, mark):
    assert decode((mark + UNITS + "# 泵一").encode(encoding), "a") == UNITS + "# 泵一"


@pytest.mark.parametrize("text", WESTERN)
def test_western_prose_needs_no_declaration(text):
    assert decode(text.encode("cp1252"), "a") == text


@pytest.mark.parametrize(("prose", "encoding"), OTHERS)
def test_other_code_pages_are_refused_until_named(prose, encoding):
    with pytest.raises(InputError, match=r"(?s)a:2:.*# encoding:"):
        decode(f"a: 1\ntitle: {prose}\n".encode(encoding), "a")
    named = f"# encoding: {encoding}\ntitle: {prose}\n"
    assert decode(named.encode(encoding), "a") == named
    assert decode(named.encode("utf-8"), "a") == named


@pytest.mark.parametrize(
    "content",
    ["25 °C".encode() + "45 µm".encode("cp1252"), b"\xef\xbb\xbf\xb0", b"# encoding: unicode_escape\n\xb0"],
)
def test_damaged_text_is_refused(content):
    with pytest.raises(InputError, match="UTF-8"):
        decode(content, "a")
