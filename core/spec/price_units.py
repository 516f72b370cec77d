"""The unit of a column of prices. It is taken only from words that can mean nothing else."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from statistics import median

from .display import M_PER_FT
from .text import plain_name
from .vocabulary import PRICE_WORDS

_SIGNS = str.maketrans("_[]\u2019", " ()'")
_DOUBT = 0.0  # in place of a size: it changes the prices, and we cannot tell by how much


@dataclass(frozen=True)
class Goods:
    """What is priced."""

    name: str  # of a column in Standpipe's own unit
    measures: Mapping[str, float] = field(default_factory=dict)  # patterns, and their sizes


ENERGY = Goods(
    "price_per_kwh",
    {
        "kw[ .·-]?h|kilowatt[ -]?hours?": 1,
        "mw[ .·-]?h": 1e3,
        "gwh": 1e6,
        "kw|mw|kva|kvarh|day|dia|jour|month|mes|mois|year|ano|an": _DOUBT,
    },
)
PIPE = Goods(
    "cost_per_m",
    {
        "m|ml|lm|metres?|meters?|metros?": 1,
        "ft|lf|foot|feet|pies?": M_PER_FT,
        "km|kilometres?|kilometers?|kilometros?": 1000,
        "yd|yards?": 3 * M_PER_FT,
        "mile": 5280 * M_PER_FT,
        "m2|m3|kg|tonne|ton|length|piece|pipe|stick|roll|coil|tubo|barra|barre|inch": _DOUBT,
    },
)
PUMP = Goods("price", {"kw|hp|cv": _DOUBT})

_CURRENCY = (
    r"(?:(?:us|nz|mx|[acr])?\$|[€£¥₹₦₱]|euros?|eur|usd|gbp|chf|cad|aud|brl|mxn|cop|clp|zar|inr|"
    r"f?cfa|dollars?|dolares|pounds?|pesos?|reais|francs?)"
)
_OF = r"\.? ?(?:of |de |d')?"
_CENTS = r"(?:cents?|cts?|¢|pence|centimes?|centimos?|centavos?|rappen|paise|ore)"
_MONEY = {
    rf"(?<!per )(?<!pour )(?:euro ?|us |€ ?)?{_CENTS}(?:{_OF}{_CURRENCY})?|c€|ceur|€c": 0.01,
    rf"k{_CURRENCY}|(?:thousands?|miles|milhares|mil|milliers?){_OF}{_CURRENCY}|thousands?": 1e3,
    rf"(?:millions?|millones|milhoes|milliers|mills|fils|lakhs?|crores?|x ?1[ ,.]?000|"
    rf"(?<![\d,.])(?<!\d )1?000s?)(?:{_OF}{_CURRENCY})?|m[€$£]|meur|musd": _DOUBT,
    _CURRENCY: 1.0,
}
_PER = r"(?:/|(?<![a-z])(?:per|por|par|pro|le|au)(?![a-z]))"
_RUNNING = r"(?:(?:linear|lineal|running|lin\.?) ?)?"
_FIGURE_BEFORE = re.compile(r"(?<![\d.,])(?!(?:19|20)\d\d ?$)\d[\d.,]* ?$")  # but for a year
_DEPTH = re.compile("cover|depth|deep|trench|profund|profond|zanja|vala|tranchee|recubr|recobr")
# In Spanish, Portuguese and Dutch, p/ is "per".
_P_IS_PER = re.compile("prec[io]|custo|cost[eo]|tarifa|valor|prijs|[€$]|eur")
_PLAIN_WORDS = frozenset(
    (*PRICE_WORDS, *(f"{word}s" for word in PRICE_WORDS), "all", "are", "in", "en", "em", "unit")
)


@dataclass
class _Stated:
    """The sizes of money and of measure that a text gives as its unit, and that it mentions."""

    money: set[float] = field(default_factory=set)
    measure: set[float] = field(default_factory=set)
    money_mentioned: set[float] = field(default_factory=set)
    measure_mentioned: set[float] = field(default_factory=set)
    is_bare: bool = False  # it says nothing but a unit, as "Prices per foot" does

    @property
    def parts(self) -> tuple[set[float], set[float]]:
        return self.money, self.measure


class DoubtfulUnit(ValueError):
    """Its argument is the heading or title that leaves the unit in doubt."""


def price_scale(
    heading: str, titles: Iterable[str], goods: Goods, prices: Sequence[float]
) -> float:
    """What turns the prices into Standpipe's unit. Raises DoubtfulUnit.

    A title counts only if it says nothing but a unit, and the heading gives none.
    """
    typical = median(map(abs, prices)) if prices else 1.0
    own = _stated(heading, goods, typical)
    parts = [
        stated or ({_DOUBT} if mentioned - {1} else set())
        for stated, mentioned in zip(own.parts, (own.money_mentioned, own.measure_mentioned))
    ]
    if any(len(part) > 1 or _DOUBT in part for part in parts):
        raise DoubtfulUnit(heading)
    may_adopt = not own.measure and own.money <= {1}
    for title in titles:
        other = _stated(title, goods, typical)
        for part, said in zip(parts, other.parts):
            if not part and other.is_bare and may_adopt and len(said) == 1 and _DOUBT not in said:
                part |= said
            elif said - (part or {1}) and (other.is_bare or not part):
                raise DoubtfulUnit(title)
    money, measure = (next(iter(part), 1.0) for part in parts)
    return money / measure


def is_price_of(heading: str, goods: Goods) -> bool | None:
    """Whether a heading's unit is of money for these goods. A charge per kW is not for energy.

    None if it names no money.
    """
    own = _stated(heading, goods, 1.0)
    return False if own.measure == {_DOUBT} else True if own.money else None


def names_measure(heading: str, goods: Goods) -> bool:
    return bool(_stated(heading, goods, 1.0).measure)


def _found(
    text: str, sizes: Mapping[str, float], before: str = ""
) -> list[tuple[re.Match[str], float]]:
    """Whole words, of which an earlier pattern's hide a later one's."""
    found: list[tuple[re.Match[str], float]] = []
    for pattern, size in sizes.items():
        whole = rf"{before}(?:(?<![a-z])|(?=[€£$¢]))(?:{pattern})(?:(?<=[€£$¢])|(?![a-z]|[23]\b))"
        for match in re.finditer(whole, text):
            if not any(match.start() < old.end() and old.start() < match.end() for old, _ in found):
                found.append((match, size))
    return found


def _stated(given: str, goods: Goods, typical: float) -> _Stated:
    text, stated = " ".join(plain_name(given).translate(_SIGNS).split()), _Stated()
    money, loose = _found(text, _MONEY), _found(text, goods.measures)
    rates = _found(text, goods.measures, rf"{_PER} ?\(?(?P<count>\d[\d.,]*)? ?{_RUNNING}")
    rest = text
    for match, _ in (*money, *rates, *loose):
        rest = rest[: match.start()] + " " * len(match[0]) + rest[match.end() :]
    stated.is_bare = set(re.findall(r"[a-z]+|\d+", rest)) <= _PLAIN_WORDS | {"c", "p"}

    def is_set_apart(match: re.Match[str]) -> bool:
        before, after = text[: match.start()].rstrip(), text[match.end() :].lstrip()
        is_bracketed = before.endswith("(") and after.startswith(")")
        return is_bracketed or bool(re.search(r"\b(in|en|em)$", before))

    def is_amount(match: re.Match[str]) -> bool:
        """Such as the levy in "with 2 ct/kWh of levy"."""
        return bool(_FIGURE_BEFORE.search(text[: match.start()]))

    def rate_after(match: re.Match[str]) -> re.Match[str] | None:
        gaps = ((rate, text[match.end() : rate.start()]) for rate, _ in rates)
        return next(
            (r for r, gap in gaps if r.start() >= match.end() and not gap.strip(" ).")), None
        )

    # Beside a whole unit, such as €/kWh, a loose word is no unit.
    may_be_loose = stated.is_bare and not any(rate_after(match) for match, _ in money)
    of_amounts = []
    for match, size in money:
        rate = rate_after(match)
        if is_amount(match):
            of_amounts.append(rate)
            stated.money_mentioned.add(size)
        elif rate or may_be_loose or is_set_apart(match):
            stated.money.add(size)
        else:
            stated.money_mentioned.add(size)
    for match, size in rates:
        count = match["count"] or "1"
        size *= float(count) if re.fullmatch(r"\d+(\.\d\d?)?", count) else _DOUBT
        (stated.measure_mentioned if match in of_amounts else stated.measure).add(size)
    for match, size in loose:
        if size == _DOUBT or any(r.start() <= match.start() < r.end() for r, _ in rates):
            continue
        if is_amount(match):  # 1.5 m of cover is no unit, and a length of 6 m may be
            if goods is PIPE and not _DEPTH.search(text):
                stated.measure_mentioned.add(_DOUBT)
        elif (may_be_loose and not rates) or is_set_apart(match):
            stated.measure.add(size)
        else:
            stated.measure_mentioned.add(size)
    if goods is PIPE and re.search(r"\b(each|ea|apiece)\b", text):
        stated.measure_mentioned.add(_DOUBT)
    if goods is ENERGY:
        stated.money |= _one_letter(text, rates, stated.is_bare, typical)
    return stated


def _one_letter(
    text: str, rates: Sequence[tuple[re.Match[str], float]], is_bare: bool, typical: float
) -> set[float]:
    """A c or a p is cents or pence only right before "/kWh", and only of prices that fit."""
    for rate, _ in rates:
        letter = re.search(r"(?<![a-z€$£])([cp])\)? ?$", text[: rate.start()])
        if letter is None or (letter[1] == "p" and _P_IS_PER.search(text)):
            continue
        before = text[: letter.start()]
        if not _FIGURE_BEFORE.search(before):
            is_plain = is_bare or rate[0].startswith("/") or before.endswith("(")
            return {0.01 if is_plain and typical >= 1 else _DOUBT}
        if len(rates) == 1:
            return {_DOUBT}
    is_alone = re.search(r"\([cp]\)", text) and not re.search(_CURRENCY, text)
    return {_DOUBT} if is_alone and typical >= 1 else set()
