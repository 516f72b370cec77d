import ast
import re
import runpy
from itertools import compress

import pytest

from standpipe.core.spec.display import FIGURE, Display
from standpipe.core.spec.plurals import PLURAL, agreed

LANGUAGES = ("es", "fr", "pt")


@pytest.fixture(scope="module")
def update(root):
    return runpy.run_path(str(root / "i18n/update.py"))


def placeholders(text):
    return sorted(re.findall(r"\{[^}]*\}|%\d", PLURAL.sub("", text)))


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


@pytest.mark.parametrize(
    ("language", "singular"),
    [("en", [1]), ("es", [1]), ("fr", [0, 1, 1.5]), ("pt", [0, 1, 1.5])],
)
def test_each_language_has_its_own_singular(language, singular):
    counts = (0, 1, 1.5, 2, 21, 1000)
    said = {count: agreed("{n:one|many}", {"n": count}, language) for count in counts}
    assert [count for count in counts if said[count] == "one"] == singular


def test_a_word_agrees_with_its_own_count_as_that_is_written():
    template = "{a:,.0f} {a:day|days}, {b:.1f} {b:hour|hours}, {ids:tank|tanks} {ids}"
    values = {"a": 1.2, "b": 1, "ids": "T1, T|2"}
    assert agreed(template, values).format(**values) == "1 day, 1.0 hours, tanks T1, T|2"


@pytest.mark.parametrize("language", LANGUAGES)
def test_plurals_are_true_and_name_a_value_of_their_text(update, language):
    known = update["translations"](language)
    for source in update["source_texts"]():
        for text in (source, known.get(source, "")):
            assert not re.search(r"\w\((s|es|x|e|ões)\)|vez/veces", text)
            # It asks for no value that the text lacked, so a stored problem can still be worded.
            shown = re.findall(r"\{(\w+)", PLURAL.sub("", source))
            assert all(name in shown for name, _, _ in PLURAL.findall(text)), text
            assert not re.search(r"\{[^}]*\|", PLURAL.sub("", text))


def test_the_plugin_fills_no_plural_with_str_format(root, update):
    """Which raises on one. A translation may need a plural where the English has none."""
    known = [update["translations"](language) for language in LANGUAGES]
    trees = (ast.parse(path.read_text("utf-8")) for path in (root / "ui").rglob("*.py"))
    for function in (n for tree in trees for n in ast.walk(tree) if isinstance(n, ast.FunctionDef)):
        calls = [node for node in ast.walk(function) if isinstance(node, ast.Call)]
        names = [getattr(each.func, "id", "") for each in calls]
        for call in compress(calls, (name == "tr" for name in names)):
            text = getattr(call.args[0], "value", "")
            if isinstance(text, str) and "fill" not in names:
                assert not PLURAL.search(text + "".join(each.get(text, "") for each in known))
