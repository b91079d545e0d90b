"""The A4 pages, printed to PDF by Chromium and measured on the picture of each page."""

import numpy as np
import pypdfium2
import pytest
from scipy.ndimage import binary_dilation

import calc
from calc.export import export
from calc.messages import Locale

DOTS = 10  # per millimetre
MARGIN, FOOTER, OVERLAP = 10 * DOTS, 13 * DOTS, 10 * DOTS


def printed(page, inputs):
    html = export(calc.calculate("thrust-plugs", inputs), "html", Locale("uk"))
    page.set_content(html.decode())
    document = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    pictures = []
    for sheet in document:
        size = np.array(sheet.get_size()) * 25.4 / 72
        assert sorted(size) == pytest.approx([210, 297], abs=0.5)
        picture = sheet.render(scale=DOTS * 25.4 / 72, rev_byteorder=True).to_numpy()
        width, height = np.round(size).astype(int) * DOTS
        pictures.append(picture[:height, :width, :3].astype(np.int16))
    document.close()
    return pictures


def black(picture):
    return picture.max(axis=-1) < 90


def blue(picture):
    return picture[..., 2] - picture[..., 0] > 50


def span(mask):
    """Width and height in mm between the middles of the outermost 0.2 mm lines."""
    return [(np.ptp(np.flatnonzero(mask.any(axis))) - 1) / DOTS for axis in (0, 1)]


def coincide(one, other):
    inner = np.s_[5:-5, 5:-5]
    return one.any() and not (one & ~binary_dilation(other, iterations=2))[inner].any()


def test_a_small_pattern_prints_on_one_page_at_full_size(page):
    (picture,) = printed(page, {})
    assert span(black(picture)) == pytest.approx([60, 60], abs=0.2)
    bar = blue(picture)[-MARGIN - 2 : -MARGIN + 2, : MARGIN + 102 * DOTS]
    assert span(bar)[0] == pytest.approx(100, abs=0.2)


@pytest.mark.parametrize(("diameter", "rows", "columns"), [(340, 2, 2), (240, 2, 1)])
def test_pages_joined_by_their_marks_give_the_whole_pattern(page, diameter, rows, columns):
    inputs = {"outer_diameter": diameter, "inner_diameter": 80, "plug_diameter": 20}
    pictures = printed(page, inputs)
    assert len(pictures) == rows * columns
    windows = [p[MARGIN : -MARGIN - FOOTER, MARGIN:-MARGIN] for p in pictures]
    grid = [windows[row * columns : (row + 1) * columns] for row in range(rows)]
    strips = [(a[-OVERLAP:], b[:OVERLAP]) for a, b in zip(*grid, strict=True)]
    strips += [(row[0][:, -OVERLAP:], row[1][:, :OVERLAP]) for row in grid if columns > 1]
    for one, other in strips:
        lengthwise = blue(one) if one.shape[0] == OVERLAP else blue(one).T
        ends = lengthwise[:, :OVERLAP], lengthwise[:, -OVERLAP:]
        assert [span(end) for end in ends] == [pytest.approx([8, 8], abs=0.3)] * 2
        assert coincide(blue(one), blue(other))
        assert coincide(black(one), black(other))
    joined = np.block(
        [
            [
                black(window)[OVERLAP * (i > 0) :, OVERLAP * (j > 0) :]
                for j, window in enumerate(row)
            ]
            for i, row in enumerate(grid)
        ]
    )
    assert span(joined) == pytest.approx([diameter, diameter], abs=0.3)
