"""The button that gives a clause or an equation as a handcalcs cell."""

import html
import re

import pytest

from platebook import dnv, find_equation
from platebook.workbook import Register, Workbook

from support.cases import PLATE


def worked(box):
    source, names = html.unescape(re.search("(?s)<pre>(.*)</pre>", box._code.value)[1]), {}
    exec(source.partition("\n")[2], names)
    return names


@pytest.mark.slow
def test_a_form_gives_the_open_clause_and_follows_its_entries():
    form = Workbook(dnv.check_plate, **PLATE, sigma_x="100 MPa")
    box, pages = form._cell, form._derivation.widget
    box._button.value = True
    assert "Open a clause" in box._code.value
    pages.selected_index = next(at for at, title in enumerate(pages.titles) if "§6.2" in title)
    form.enter(t="10 mm")
    assert worked(box)["lambda_p"] == pytest.approx(0.525 * 70 * (355 / 210000) ** 0.5)
    form.enter(t="thick")
    assert "<pre>" not in box._code.value


@pytest.mark.slow
def test_the_register_gives_the_equation_with_its_numbers():
    values = {"s": "700 mm", "t": "10 mm", "f_y": "355 MPa", "E": "210 GPa"}
    box = Register(find_equation("dnv", "6.3"), **values)._cell
    box._button.value = True
    assert worked(box)["lambda_p"] == pytest.approx(0.525 * 70 * (355 / 210000) ** 0.5)
