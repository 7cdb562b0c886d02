"""The card can be read in a dock of the usual width."""

import re

import pytest
from loess import layers, model_of
from loess_zoning.plugin.base.i18n import writing_in
from loess_zoning.plugin.desktop.panel.card import CardPage
from loess_zoning.plugin.plan.place import at_place
from loess_zoning.plugin.report.cards import place_card
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtGui import QFont
from shapely.geometry import Point


def lines_of(document):
    """Yield each line as it is laid out, with the text of its paragraph or cell."""
    for block in map(document.findBlockByNumber, range(document.blockCount())):
        document.documentLayout().blockBoundingRect(block)  # which lays it out
        yield from ((block.text(), block.layout().lineAt(at)) for at in range(block.layout().lineCount()))


@pytest.mark.parametrize("language", ["en", "zh"])
def test_no_word_or_formula_is_broken_or_cut_off(qgis_app, language):
    model = model_of(layers((0, 16, {"delta_s": 0.035, "delta_zs": 0.03})))
    canvas = QgsMapCanvas()
    card = CardPage(canvas)
    card.setFont(QFont("DejaVu Sans", 9))
    card.setFixedSize(430, 600)
    card.show()
    with writing_in(language):
        card.show_card(place_card(at_place(model, Point(20, 20), 1.5), None))
    lines = list(lines_of(card.page.document()))
    starts = [(text, line.textStart()) for text, line in lines if line.textStart()]
    broken = {text for text, at in starts if re.fullmatch("[A-Za-zα-ω·]{2}", text[at - 1 : at + 1])}
    cut_off = {text for text, line in lines if line.naturalTextWidth() > line.width() + 1}
    card.remove()
    assert starts
    assert not broken
    assert not cut_off
