"""How a setting, and a table of them, is declared."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from typing import Any, ClassVar, Literal

from .display import PRESSURE, unit_of
from .patterns import SHAPES

Kind = Literal[
    "number",
    "integer",
    "numbers",
    "text",
    "choice",
    "path",
    "tariff",
    "hourly",
    "ids",
    "groups",
    "flag",
    "words",
    "pairs",
    "records",
    "id",
    "point",
    "points",
]
# The titles of folds that several tables share.
PRICES, PLANNING = "Prices of tanks and pumps, and the loan", "Growth, sources and power"


@dataclass(frozen=True)
class Setting:
    """One key of a study: what it means, and what it accepts."""

    key: str
    label: str
    default: Any
    unit: str
    help: str
    kind: Kind = "number"
    least: float | None = 0
    above: float | None = None  # a lower bound that is itself refused
    most: float | None = None
    choices: tuple[str, ...] = ()
    absent: str = ""  # what no value means, where there is no default
    of_layers: bool = False  # it says how layers become a model, and so leaves an .inp file alone
    count: int | None = None  # how many numbers a list must have; or points, at the least
    holds: Literal["", "polygon", "point", "raster"] = ""  # of a path that names a map layer
    is_written: bool = False  # of a path: its file need not be there yet
    field_of: str = ""  # of the name of a field: the key of the layer that has it

    main: bool = False  # one of the few that a form shows unfolded
    fold: str = ""  # the title of a fold of the dock that it shares with a few others
    needs: str = ""  # the key of a flag: where a command takes that, this shows only with it on
    picks: tuple[str, ...] = ()  # the layers whose selected features can fill it in
    has_row: bool = True  # otherwise it is given somewhere other than the dock's list of settings


def setting(label: str, default: Any, unit: str, help: str, **more: Any) -> Any:
    """A field of a SettingsTable. The arguments are those of Setting, whose key the table gives."""
    declared = Setting("", label, default, unit, help, **more)
    return field(default=default, metadata={"setting": declared})


@dataclass(frozen=True)
class SettingsTable:
    """One table of a study, such as [tank]. A subclass makes each of its fields with setting()."""

    NAME: ClassVar[str]
    TITLE: ClassVar[str]  # the heading of its settings in a form
    PREFIXED: ClassVar[bool]  # its labels would puzzle in a flat list, unless the title led them

    def __init_subclass__(cls, name: str, title: str, prefixed: bool = False) -> None:
        cls.NAME, cls.TITLE, cls.PREFIXED = name, title, prefixed

    @classmethod
    def declared(cls) -> list[Setting]:
        """Its settings, each with its dotted key."""
        return [
            replace(each.metadata["setting"], key=cls.key_of(each.name)) for each in fields(cls)
        ]

    @classmethod
    def key_of(cls, name: str) -> str:
        """A table with no name holds the keys at the top of a study."""
        return f"{cls.NAME}.{name}" if cls.NAME else name


def shown_unit(setting: Setting) -> str:
    """Its unit, with metres of pressure told from other metres."""
    return PRESSURE if unit_of(setting.key) == PRESSURE else setting.unit


def default_text(setting: Setting) -> str:
    if setting.default is None:
        return setting.absent
    if isinstance(setting.default, bool):
        return str(setting.default).lower()
    if isinstance(setting.default, float):
        return f"{setting.default:g}"
    if setting.kind == "numbers":
        return ", ".join(f"{each:g}" for each in setting.default)
    if setting.kind == "words":
        return ", ".join(setting.default)
    return str(setting.default) if setting.default != () else "none"


def allowed_text(setting: Setting) -> str:
    """What the setting accepts, in words."""
    if setting.kind == "words":
        return "a list of any of " + ", ".join(setting.choices)
    if len(setting.choices) > 2:
        return "one of " + ", ".join(setting.choices)
    if setting.kind == "choice":
        return " or ".join(f"'{choice}'" for choice in setting.choices)
    if setting.kind not in ("number", "integer", "numbers"):
        return {
            "text": "text",
            "path": "the path of a file",
            "tariff": "a number, a list of 24 or 168, or the path of a table",
            "hourly": "a list of 24 numbers of zero or more, the path of a table, or one of "
            + ", ".join(SHAPES),
            "flag": "true or false",
            "groups": 'a list of lists of ids, such as [["A1", "A2"], ["B1", "B2"]]',
            "ids": 'a list of ids, such as ["A1", "B2"]',
            "pairs": "a list of pairs of numbers above zero, such as [[100, 55], [150, 80]]",
            "records": "a list of tables, each under a heading in double brackets",
            "id": 'an id, such as "A1"',
            "point": "a point in the coordinates of the pipes, such as [4200, 1350]",
            "points": "a list of points in the coordinates of the pipes, such as [[0, 0], [90, 0], "
            "[90, 40]]",
        }[setting.kind]
    noun = "a whole number" if setting.kind == "integer" else "a number"
    if setting.kind == "numbers":
        noun = f"a list of {setting.count} numbers" if setting.count else "a list of numbers"
    if setting.above is not None:
        upper = "" if setting.most is None else f" and at most {setting.most:g}"
        return f"{noun} above {setting.above:g}{upper}"
    if setting.most is None:
        return f"{noun}, {setting.least:g} or more"
    return f"{noun} from {setting.least:g} to {setting.most:g}"
