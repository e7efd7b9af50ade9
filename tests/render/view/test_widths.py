import re

import pytest

from calcreport.render.html import live_sheet
from calcreport.server.routes import widths_asked

LONG = "inputs: {a: 2.125 m}\nsteps: [y = " + " + ".join(["a"] * 40) + "]"


def widest(page):
    return max(map(float, re.findall(r'<svg[^>]* style="width:([\d.]+)em', page)))


@pytest.mark.parametrize(("pixels", "ems"), [(200, 21), (390, 21), (675, 40), (750, 45), (2000, 45)])
def test_a_live_sheet_is_broken_once_to_fill_its_frame(calc, pixels, ems):
    page = live_sheet(calc(LONG), widths=widths_asked({"frame_width": pixels}))
    assert ems - 5 < widest(page) <= ems and 'class="narrow"' not in page


@pytest.mark.parametrize("width", [0, -5, None, "wide"])
def test_a_request_with_no_width_may_ask_for_a_phones_lines_too(calc, width):
    for narrow in (True, False):
        page = live_sheet(calc(LONG), widths=widths_asked({"frame_width": width, "narrow": narrow}))
        assert widest(page) > 40 and ('class="narrow"' in page) is narrow
