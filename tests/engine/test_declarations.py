import dataclasses
import json
import pickle

import pytest
from toy_declaration import DECLARATION, run_beside

from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.limits import LIMITS, Scope
from standpipe.core.spec.settings import SETTINGS, TABLES, settings_named, settings_of
from standpipe.core.spec.study import Study, checked_study

TYPES = {
    **dict.fromkeys(("text", "path", "choice"), "str"),
    **dict.fromkeys(("numbers", "hourly"), "Sequence[float]"),
    **dict.fromkeys(("ids", "words"), "Sequence[str]"),
    "number": "float",
    "integer": "int",
    "flag": "bool",
    "tariff": "float | Sequence[float]",
    "groups": "Sequence[Sequence[str]]",
    "records": "Sequence[Mapping[str, Any]]",
}


def test_the_type_of_each_setting_is_that_of_the_values_that_it_accepts():
    for table in TABLES.values():
        for field, setting in zip(dataclasses.fields(table), table.declared(), strict=True):
            blank = " | None" if setting.default is None else ""
            assert field.type == TYPES[setting.kind] + blank, setting.key


def test_each_default_is_a_value_that_its_setting_accepts():
    problems = []
    checked_study({key: each.default for key, each in SETTINGS.items()}, problems)
    assert problems == []


def test_a_study_is_copied_and_pickled_with_its_values():
    study = checked_study({"tank": {"depth_m": 4}, "station.max_pumps": 3.0}, [])
    other = pickle.loads(pickle.dumps(study.with_values({"tank.count": 2})))
    assert (other.tank.depth_m, other.tank.count, other.station.max_pumps) == (4, 2, 3)
    assert (study.tank.count, study.limits.min_pressure_m) == (1, 20)
    with pytest.raises(dataclasses.FrozenInstanceError):
        Study().tank.depth_m = 5


def test_declarations_name_only_settings_that_they_take():
    assert {key for name in METHODS for key in settings_of(name)} == set(SETTINGS)
    for method in METHODS.values():
        assert {method.first, *method.main} - {""} <= set(settings_of(method.name))
        assert set(method.ignores) <= set(SETTINGS)
    assert {key for each in SETTINGS.values() for key in (each.needs, each.field_of) if key} <= set(
        SETTINGS
    )
    with pytest.raises(KeyError, match="dept_m"):
        settings_named(["tank.dept_m"])


def test_whatever_takes_one_limit_on_a_run_takes_them_all():
    keys = {row.setting for row in LIMITS.values() if row.scope is not Scope.CHOICE} - {""}
    lacking = {name for name in METHODS if not keys <= set(settings_of(name))}
    assert lacking == {"convert", "fire-flow", "partition", "storage"}


def test_one_file_gives_a_method_its_command_settings_wording_and_page(root, tmp_path):
    code = f"""
import json, runpy
from click.testing import CliRunner
from standpipe.core.cli.main import standpipe as command_line
from standpipe.core.spec.declared import CAUTIONS
from standpipe.core.spec.methods.flush import FlushSettings
from standpipe.core.spec.problems import problem
from standpipe.core.spec.settings import settings_of
from standpipe.core.spec.study import checked_study
refused = []
study = checked_study({{"flush": {{"hydrants": [7], "velocity_m_per_s": -1}}}}, refused)
pages = runpy.run_path({str(root / "docs/make_reference.py")!r})
print(json.dumps({{
    "help": CliRunner().invoke(command_line, ["flush-mains", "--help"]).output,
    "takes": list(settings_of("flush-mains")),
    "values": vars(study.table(FlushSettings)),
    "refused": [each.element for each in refused],
    "caution": "unscoured" in CAUTIONS and problem("unscoured", "P1").message,
    "pages": {{n: " ".join(pages[n + "_page"]()) for n in ("commands", "settings", "layers")}},
    "function": __import__("standpipe").flush_mains.__doc__,
    "texts": runpy.run_path({str(root / "i18n/update.py")!r})["source_texts"](),
}}))
"""
    done = run_beside(tmp_path, code)
    assert done.returncode == 0, done.stderr
    seen = json.loads(done.stdout)
    assert "Find the hydrants that scour each main." in seen["help"]
    assert seen["function"].startswith("Find the hydrants")
    unasked = {"limits.max_age_h", "schedule.reserve", "fire.flow_lps", "tank.cost_fixed"}
    assert {"flush.hydrants", "search.seed", *unasked} <= set(seen["takes"])
    assert "search.seconds" not in seen["takes"]
    assert seen["values"] == {"velocity_m_per_s": 1.5, "hydrants": ["7"]}
    assert seen["refused"] == ["flush.velocity_m_per_s"]
    assert seen["caution"] == "Pipe P1 is never scoured."
    section = seen["pages"]["commands"].partition("## flush-mains")[2].partition("##")[0]
    for words in ("Warn the customers first.", "settings.md#flush", "`flushes`", "`FLUSHES`"):
        assert words in section
    assert "Scouring velocity. To reach." in seen["pages"]["settings"]
    assert "### flushes (points)" in seen["pages"]["layers"]
    assert "`scour_m_per_s` | `flush-mains`" in seen["pages"]["layers"]
    assert {"Flushing", "Hydrants", "Opening hydrants", "Flushes"} <= set(seen["texts"])


@pytest.mark.parametrize(
    ("own", "taken"),
    [
        ("flush-mains", "stress"),
        ("flushes", "candidates"),
        ("flush", "tank"),
        ("unscoured", "stopped"),
    ],
)
def test_a_declaration_cannot_take_over_a_name(tmp_path, own, taken):
    declaration = DECLARATION.replace(f'"{own}"', f'"{taken}"')
    done = run_beside(tmp_path, "import standpipe.core.spec.settings", declaration)
    assert f"'{taken}' is declared twice" in done.stderr
