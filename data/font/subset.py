#!/usr/bin/env python3
"""Cuts STIX Two Math down to the glyphs of Tirante's formulas. README.md gives the command."""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.ttLib import TTFont

ROOT = Path(__file__).resolve().parents[2]
FONT = ROOT / "src/main/resources/static/fonts/tirante-math.woff2"
CHARACTERS = ROOT / "src/test/resources/report/font-characters.txt"


def span(first, last):
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


LATIN = span("A", "Z") + span("a", "z")
# Unicode keeps the italic h apart from the other italic letters.
LATIN_ITALIC = span("𝐴", "𝑔") + "ℎ" + span("𝑖", "𝑧")
GREEK = span("α", "ω") + "ϵϑϕϱϖ"
GREEK_ITALIC = span("𝛼", "𝜔") + "𝜖𝜗𝜙𝜚𝜛"
GREEK_CAPITALS = span("Α", "Ρ") + span("Σ", "Ω")
GREEK_CAPITALS_ITALIC = span("𝛢", "𝛲") + span("𝛴", "𝛺")
TEXT = span(" ", "~") + "\u00a0ªº°²³⁴⁶₀¼½¾ÀÁÂÃÇÉÊÍÓÔÕÚØàáâãçéêíóôõúüø–—‘’“”†…‰"
OPERATORS = "±∓×÷·⋅∙∘∗−√∞∝∂𝜕∇∑∏∫≈≅≃∼≠≡≤≥≪≫∈∴⊥∣∥≰≱↑↓✓¨∠∅′″ℓ←→↔⇒⇔⋯‖⟨⟩⌈⌉⌊⌋¯‾ˆ˙˜\u0302\u0303\u0305\u0307\u20d7"


def drop_unwanted_constructions(font, wanted):
    """A piece of a bracket may grow from pieces of its own, which fontTools would refer to without keeping them."""
    kept = {font.getBestCmap()[ord(character)] for character in wanted}
    variants = font["MATH"].table.MathVariants
    for coverage, constructions in [
        (variants.VertGlyphCoverage, variants.VertGlyphConstruction),
        (variants.HorizGlyphCoverage, variants.HorizGlyphConstruction),
    ]:
        constructions[:] = [each for glyph, each in zip(coverage.glyphs, constructions) if glyph in kept]
        coverage.glyphs = [glyph for glyph in coverage.glyphs if glyph in kept]


def thin_out_sizes(font):
    """Every memo carries the font, so brackets that no sheet uses keep one size in three."""
    rare = {font.getBestCmap()[ord(character)] for character in "{}⟨⟩⌈⌉⌊⌋"}
    variants = font["MATH"].table.MathVariants
    for glyph, construction in zip(variants.VertGlyphCoverage.glyphs, variants.VertGlyphConstruction):
        if glyph in rare:
            construction.MathGlyphVariantRecord = construction.MathGlyphVariantRecord[::3]


def main(source):
    font = TTFont(source, recalcTimestamp=False)
    wanted = TEXT + LATIN_ITALIC + GREEK + GREEK_ITALIC + GREEK_CAPITALS + GREEK_CAPITALS_ITALIC + OPERATORS
    drop_unwanted_constructions(font, wanted)
    thin_out_sizes(font)
    # Browsers do not read the kerning of scripts.
    font["MATH"].table.MathGlyphInfo.MathKernInfo = None
    options = subset.Options(hinting=False, layout_features=[], name_IDs=["*"], ignore_missing_unicodes=False)
    cutter = subset.Subsetter(options)
    cutter.populate(text=wanted)
    cutter.subset(font)

    # A symbol in a sentence stays a plain letter, which can be searched for, and this feature draws it in italics.
    glyphs = font.getBestCmap()
    rules = "".join(
        f"sub {glyphs[ord(upright)]} by {glyphs[ord(italic)]};"
        for upright, italic in zip(LATIN + GREEK, LATIN_ITALIC + GREEK_ITALIC, strict=True)
    )
    addOpenTypeFeaturesFromString(font, f"feature ital {{ {rules} }} ital;", tables=["GSUB"])

    # Browsers hang a subscript from its letter's lowest point, so those of f and γ would sag below the others.
    font["MATH"].table.MathConstants.SubscriptBaselineDropMin.Value = 0
    # Nor do they tuck a subscript under a leaning letter, which shows most in fy and fu.
    advance, bearing = font["hmtx"][glyphs[ord("𝑓")]]
    font["hmtx"][glyphs[ord("𝑓")]] = (advance - 130, bearing)

    font.flavor = "woff2"
    font.save(FONT)
    CHARACTERS.write_text("".join(map(chr, sorted(glyphs))) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
