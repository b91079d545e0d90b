from fontTools.ttLib import TTFont

from site_assets.font import place_font


def test_the_font_is_small_and_still_sets_mathematics(tmp_path):
    file = tmp_path / place_font(tmp_path)
    font = TTFont(file)
    glyphs = font.getBestCmap()
    assert [c for c in "𝑃𝐮𝜑𝛥ℎΓ∫∑√≤≈∝∂∞−×°′\u2061\u0307МПаґ" if ord(c) not in glyphs] == []
    stretchy = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert [c for c in "()[]{}|√∫∑" if glyphs[ord(c)] not in stretchy] == []
    assert file.stat().st_size < 70_000
    assert "Open Font License" in file.with_name("LICENSE.txt").read_text("utf-8")
