"""Rewrites a QGIS expression as the SQL that gives the same value.

SQLite ranks every text above every number, and takes any text for 0 in a sum. QGIS reads the
number in a text. So each comparison, and each operand of arithmetic, goes through a function.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterator

_TOKEN = re.compile(
    r"""--.*|/\*[\s\S]*?\*/|'(?:[^']|'')*'|"(?:[^"]|"")*"|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"""
    r"|\w+|<>|[<>!=]=|\|\||\S"
)
_CLOSERS = {"(": ")", "CASE": "END"}
_BETWEEN_TESTS = {",", "AND", "OR", "WHEN", "THEN", "ELSE"}
_COMPARISONS = {"=", "==", "<>", "!=", "<", "<=", ">", ">="}
_ARITHMETIC = {"+", "-", "*", "/", "%"}
_WORDS = {"NOT", "IS", "IN", "BETWEEN", "LIKE", "ILIKE", "GLOB", "CASE", "END", *_BETWEEN_TESTS}


class ExpressionError(ValueError):
    """A user's expression cannot be read or evaluated."""


def to_sql(expression: str, field: Callable[[str], str], functions: Container[str]) -> str:
    """`field` gives the SQL for a name, with or without its quotes. `functions` are ours."""
    tokens = (each for each in _TOKEN.findall(expression) if not each.startswith(("--", "/*")))
    try:
        return _tests(_terms(tokens, None, field, functions))
    except RecursionError:
        raise ExpressionError("too many brackets") from None


class _Bracket(str):
    """The SQL of a bracket, and of each of the values that it lists."""

    values: list[str]


def _terms(
    tokens: Iterator[str],
    closer: str | None,
    field: Callable[[str], str],
    functions: Container[str],
) -> list[str]:
    """Up to the closer. A bracket, a call or a CASE is one term, and is SQL already."""
    terms: list[str] = []
    name = None  # the last token, if it may be that of a function
    for token in tokens:
        word = token.upper()
        if word == closer:
            return terms
        if word in _CLOSERS:
            inner = _terms(tokens, _CLOSERS[word], field, functions)
            term = _Bracket(f"{word} {_tests(inner)} {_CLOSERS[word]}")
            term.values = [_tests(part) for part in _split(inner, ",")]
            if word == "(" and name:
                terms[-1] = f"{'qgis_' * (name.lower() in functions)}{name}{term}"
            else:
                terms.append(term)
        elif word in _WORDS:
            terms.append(word)
        else:
            terms.append(field(token) if token[0] == '"' or token.isidentifier() else token)
        name = token if token.isidentifier() and word not in _WORDS else None
    if closer is not None:
        raise ExpressionError(f"{closer} is missing")
    return terms


def _split(terms: list[str], sign: str) -> list[list[str]]:
    parts: list[list[str]] = [[]]
    for term in terms:
        if term == sign:
            parts.append([])
        else:
            parts[-1].append(term)
    return parts


def _tests(terms: list[str]) -> str:
    done: list[str] = []
    test: list[str] = []
    for term in terms:
        is_range = term == "AND" and "BETWEEN" in test and "AND" not in test
        if term in _BETWEEN_TESTS and not is_range:
            done, test = [*done, _test(test), term], []
        else:
            test.append(term)
    return " ".join([*done, _test(test)])


def _test(terms: list[str]) -> str:
    """At most one comparison, with its operands."""
    if terms[:1] == ["NOT"]:
        return f"NOT {_test(terms[1:])}"
    at = next((i for i, term in enumerate(terms) if term in _COMPARISONS | _WORDS), None)
    if not at:
        return _value(terms)
    left, (sign, *right) = _value(terms[:at]), terms[at:]
    is_negated = sign == "NOT" or (sign == "IS" and right[:1] == ["NOT"])
    if is_negated and right:
        sign, right = right[0] if sign == "NOT" else sign, right[1:]
    if sign in _COMPARISONS:
        return f"qgis_compare({left}, {_test(right)}) {sign} 0"
    if sign == "IS":
        sql = f"qgis_is({left}, {_test(right)})"
    elif sign in ("LIKE", "ILIKE") and "ESCAPE" not in map(str.upper, right):
        sql = f"qgis_{sign}({left}, {_value(right)})"
    elif sign == "IN" and len(right) == 1 and isinstance(right[0], _Bracket):
        sql = f"0 IN ({', '.join(f'qgis_compare({left}, {each})' for each in right[0].values)})"
    elif sign == "BETWEEN" and "AND" in right:
        low, high = map(_value, _split(right, "AND"))
        sql = f"qgis_compare({left}, {low}) >= 0 AND qgis_compare({left}, {high}) <= 0"
    else:
        return " ".join(terms)
    return f"({'NOT ' * is_negated}({sql}))"


def _value(terms: list[str]) -> str:
    def written(at: int, term: str) -> str:
        if term == "/":
            return "* 1.0 /"  # in QGIS, 1 / 2 is a half
        is_operand = not _ARITHMETIC.isdisjoint(terms[max(at - 1, 0) : at + 2])
        return f"qgis_to_real({term})" if is_operand and re.search(r"\w|'", term) else term

    return " ".join(written(at, term) for at, term in enumerate(terms))
