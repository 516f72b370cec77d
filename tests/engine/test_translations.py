import re
import runpy

import pytest

from standpipe.core.spec.display import FIGURE, Display

LANGUAGES = ("es", "fr", "pt")


@pytest.fixture(scope="module")
def update(root):
    return runpy.run_path(str(root / "i18n/update.py"))


def placeholders(text):
    return sorted(re.findall(r"\{[^}]*\}|%\d", text))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_is_translated_with_its_placeholders(update, language):
    known = update["translations"](language)
    assert [text for text in update["source_texts"]() if not known.get(text)] == []
    assert set(known) == set(update["source_texts"]())
    assert [text for text in known if placeholders(known[text]) != placeholders(text)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_compiled_file_is_current(root, update, language):
    compiled = (root / f"i18n/standpipe_{language}.qm").read_bytes()
    known = update["translations"](language)
    assert [text for text in known if known[text].encode("utf-16-be") not in compiled] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_translation_keeps_the_symbols_that_us_units_replace(update, language):
    def converted(text):
        figures = sorted((found[0], found[3]) for found in FIGURE.findall(text))
        return figures, len(Display("us").words(text)) - len(text)

    known = update["translations"](language)
    assert [text for text in known if converted(known[text]) != converted(text)] == []
