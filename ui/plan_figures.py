"""A master plan's designs and a stress test as charts and tables, for the dock and the report."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.spec.messages import FORM_NAMES
from ..core.spec.methods.master_plan.messages import WORKS
from ..core.spec.methods.stress.messages import STRESS_CASES
from ..core.spec.plan_figures import COLUMNS, Column, front_columns, stress_rows
from .charts import Lines
from .figures import Table, yes_or_no
from .result import Result, Row
from .wording import number_text, tr

_ROOM_SHARE = 0.06  # of the span, beside the first and the last point


def design_name(design: Row) -> str:
    if not design["feasible"]:
        return tr("{number} (misses)").format(number=design["id"])
    return tr("{number} (built)").format(number=design["id"]) if design["chosen"] else design["id"]


def traded(result: Result) -> list[Column]:
    """What the total cost can be drawn against."""
    own = [each for each in front_columns(result.summary)[1:] if each != COLUMNS["rank"]]
    first = result.rows("alternatives")[0]
    others = [COLUMNS[name] for name in ("resilience", "capital", "energy", "age")]
    return [each for each in dict.fromkeys(own + others) if each.value(first) is not None]


def front_chart(result: Result, row: int, against: Column) -> Lines | None:
    front = result.rows("alternatives")
    x = [against.value(each) or 0 for each in front]
    if len(front) < 2:
        return None
    room = _ROOM_SHARE * (max(x) - min(x) or abs(x[0]) or 1)
    text = tr("TAE, {currency} a year, against: {other}")
    title = text.format(currency=result.currency, other=tr(against.label))
    span, costs = (min(x) - room, max(x) + room), [each["tae"] for each in front]
    return Lines(title, span, [costs], number_text, False, marked=row, own_x=[x], is_joined=False)


def front_table(result: Result, columns: Sequence[Column]) -> Table:
    return [[tr("Design"), *(tr(each.label) for each in columns)]] + [
        [design_name(design), *(each.text(design, number_text) for each in columns)]
        for design in result.rows("alternatives")
    ]


def side_by_side(result: Result, rows: Sequence[int]) -> Table:
    """Every figure of those designs."""
    designs = [result.rows("alternatives")[row] for row in rows]
    table = [[result.currency, *(tr("Design {number}").format(number=d["id"]) for d in designs)]]
    for name, column in COLUMNS.items():
        cells = [column.text(design, number_text) for design in designs]
        if any(cells) and name != "pipes_and_pumps":
            table.append([tr(column.label), *cells])
    for margins in zip(*(result.of_alternative("margins", row) for row in rows)):
        text = result.shown.words(tr("Margin, m: {loading}"), "pressure")
        cells = [result.figure(each, "pressure_margin_m", 2) for each in margins]
        table.append([text.format(loading=_loading(margins[0])), *cells])
    return [*table, [tr("Meets every limit"), *(yes_or_no(each["feasible"]) for each in designs)]]


def _loading(margin: Row) -> str:
    return str(margin["loading"] or tr("Ordinary day"))


def margins_table(result: Result, row: int) -> Table:
    head = (
        result.shown.words(t, "pressure")
        for t in (tr("Pressure, m"), tr("Limit, m"), tr("Margin, m"))
    )
    fields = "pressure_m", "min_pressure_m", "pressure_margin_m"
    return [[tr("Loading"), tr("Junction"), *head]] + [
        [_loading(each), each["id"], *(result.figure(each, field, 2) for field in fields)]
        for each in result.of_alternative("margins", row)
    ]


def quantities_table(result: Result, row: int) -> Table:
    def amount(each: Row, field: str) -> str:
        figure = result.figure(each, field, 0)
        return figure and f"{figure} {result.shown.symbol(field)}"

    items, rows = result.of_alternative("quantities", row), []
    for each in items:
        size = amount(each, "diameter_mm") or amount(each, "volume_m3")
        quantity = amount(each, "length_m") or number_text(each["count"])
        rows.append([tr(WORKS[each["work"]]), size, quantity, number_text(each["cost"], 0)])
    total = [tr("All"), "", "", number_text(sum(each["cost"] for each in items), 0)]
    return [[tr("Work"), tr("Size"), tr("Quantity"), result.currency], *rows, total]


def tanks_table(result: Result, row: int) -> Table:
    head = tr("Diameter, m"), tr("Floor, m"), tr("Lowest level, m"), tr("Highest level, m")
    fields = "diameter_m", "floor_m", "lowest_m", "highest_m"
    return [[tr("Tank"), tr("Junction"), *map(result.shown.words, head)]] + [
        [each["id"], each["at"] or "", *(result.figure(each, field, 2) for field in fields)]
        for each in result.of_alternative("alternative_plant", row)
        if each["work"] != "pump"
    ]


def controls_table(result: Result, row: int) -> Table:
    def when(each: Row) -> str:
        if not each["tank"]:
            return str(each["hours"] or tr("never"))
        text = tr("on below {on_below_m:.2f} m and off above {off_above_m:.2f} m in tank {tank}")
        return result.fill(text, **each)

    rows = [[each["id"], when(each)] for each in result.of_alternative("alternative_controls", row)]
    return [[tr("Pump or valve"), tr("Runs")], *rows]


def stress_note() -> str:
    return tr(
        "A violation is low pressure or an empty tank where the forecast has none. The deficit is "
        "what the tanks end the day short. ± gives the 95 % confidence interval."
    )


def stress_tables(result: Result) -> list[Table]:
    """For each case, with a column for each way of working the pumps."""
    forms = dict.fromkeys(row["form"] for row in result.summary["stress"]["figures"])
    names = [tr("As it is") if form == "own" else tr(FORM_NAMES[form]) for form in forms]
    return [
        [[tr(STRESS_CASES[case]), *names]]
        + [
            [result.shown.words(tr(text)), *cells]
            for text, *cells in stress_rows(result.summary, case, number_text)
        ]
        for case in ("raised", "lowered", "forecast")
    ]


def _percent(share: float, decimals: int = 0) -> str:
    return number_text(100 * share, decimals)


def weak_junctions(result: Result) -> Table:
    return [[tr("Junction"), tr("Chance of low pressure, %"), tr("95 % interval")]] + [
        [
            e["id"],
            _percent(e["low_chance"]),
            "–".join(_percent(e[f"low_chance_{end}"]) for end in ("least", "most")),
        ]
        for e in result.summary["stress"]["junctions"]
    ]


def critical_pipes(result: Result) -> Table:
    return [[tr("Pipe that fails"), tr("Demand lost, %"), tr("More junctions low")]] + [
        [each["id"], _percent(each["criticality"], 1), number_text(each["junctions_low"])]
        for each in result.summary["stress"]["pipes"]
    ]


def power_cut_charts(result: Result) -> list[Lines]:
    cuts = result.summary["stress"]["power_cuts"]
    if len(cuts) < 2:
        return []
    first = int(cuts[0]["id"].partition(":")[0])
    titles = {
        "unserved_m3": tr("Not delivered, m³, by the start of a power cut"),
        "deficit_m3": tr("Tank deficit, m³, by the start of a power cut"),
    }
    return [
        Lines(
            result.shown.words(title),
            range(first, first + len(cuts) + 1),
            [[round(result.shown.value(each[key] or 0, key), 1) for each in cuts]],
        )
        for key, title in titles.items()
    ]
