"""Settles which layer and field is read for what: the study's word first, then the guess."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...spec.guess_fields import LayerSurvey, guess_fields, guess_system, is_ours, with_unit
from ...spec.guess_roles import candidates, may_be_water
from ...spec.layers import DBF_NAME_LENGTH
from ...spec.mapping import Binding, LayerMapping, Source
from ...spec.problems import Problem, has_errors, problem
from ...spec.roles import LINE, ROLES
from ...spec.text import listing, name_words
from ...spec.tools import Tool
from ...spec.units import UNITS, quantity_of, split_unit
from ...spec.vocabulary import OUTSIDE, diameter_side
from .files import LayerFile

_FLOOD = 50
# These name a pipe, and with no layer of junctions there would be none of them.
_OF_JUNCTIONS = ("link_dangling", "link_ambiguous")


def choose_layers(
    surveys: Sequence[LayerFile], given: LayerMapping, problems: list[Problem]
) -> dict[str, LayerFile]:
    names = listing(sorted({each.name for each in surveys}), most=20) or "–"
    chosen: dict[str, LayerSurvey | None] = {}
    for role, binding in given.items():
        if binding.layer is not None:
            wanted = binding.layer.lower()
            named = (s for s in surveys if wanted in (*s.names, s.file.name.lower()))
            chosen[role] = next(named, None)
            if wanted and chosen[role] is None:
                key = f"layers.{role}.layer"
                problems.append(problem("layer_unknown", key, value=binding.layer, found=names))
    found = candidates(surveys, chosen)
    lines = [each for each in surveys if each.shape == LINE and each.count and may_be_water(each)]
    if not found.get("pipes") and "pipes" not in chosen and len(lines) == 1:
        found = candidates(surveys, chosen | {"pipes": lines[0]})
    layers = {}
    for role in (role for role in ROLES if found.get(role)):
        equals = [each for each in surveys if each in found[role]]
        layers[role] = equals[0]
        if len(equals) > 1:
            files = listing([f"{each.file.name} ({each.name})" for each in equals])
            problems.append(problem("layer_repeated", role, found=files))
    if "pipes" not in layers or not layers["pipes"].count:
        problems.append(problem("layer_missing", "pipes", "pipes", found=names))
    if unused := [s.name for s in surveys if s.count and s not in layers.values()]:
        problems.append(problem("layers_unused", found=listing(unused, most=20)))
    return layers


@dataclass(frozen=True)
class Choice:
    """The mapping, program and units that layers are read with."""

    mapping: LayerMapping
    tool: Tool | None
    system: str
    ours: frozenset[str]  # the roles whose layers have our own fields, and so our units


def choose_fields(
    layers: dict[str, LayerFile],
    given: LayerMapping,
    tool: Tool | None,
    system: str | None,
    problems: list[Problem],
) -> Choice:
    system = system or guess_system(layers["pipes"], tool)
    if tool:
        problems.append(problem("tool_recognised", tool.name, units=system, assets=tool.lacks))
    mapping = {}
    for role, survey in layers.items():
        said = given.get(role, Binding())
        binding = said.over(guess_fields(role, survey, tool, system))
        for name, source in list(binding.fields.items()):
            if source.field and (field := survey.field(source.field)):
                binding.fields[name] = replace(source, field=field)
                if source == said.fields.get(name) and source.unit is None:
                    binding.fields[name] = _judged(role, name, field, survey, problems)
            elif source.field or not source.is_given:
                found = listing(list(survey.samples), most=20) or "–"
                problems.append(problem("field_missing", source.field or name, role, found=found))
        mapping[role] = binding
        if not tool:
            problems += _guesses(role, binding, said)
    return Choice(mapping, tool, system, frozenset(r for r, s in layers.items() if is_ours(r, s)))


def _judged(
    role: str, name: str, field: str, survey: LayerSurvey, problems: list[Problem]
) -> Source:
    """A field that the study names without a unit has ours, unless it plainly has another."""
    if name != "diameter_mm" and split_unit(field, quantity_of(name))[1] is None:
        return Source(field)
    source = with_unit(role, name, Source(field), survey, "LPS")
    if source.unit:
        problems.append(problem("mapping_guessed", survey.name, role, fields=f"{name} = {source}"))
    return source


def _guesses(role: str, binding: Binding, said: Binding) -> list[Problem]:
    guessed = {
        name: source
        for name, source in binding.fields.items()
        if source.is_read and not (name in said.fields and said.fields[name].is_given)
    }
    is_plain = all(
        (source.field or "").strip().lower() in (name, name[:DBF_NAME_LENGTH]) and not source.unit
        for name, source in guessed.items()
    )
    pairs = [f"{name} = {_with_its_unit(name, source)}" for name, source in guessed.items()]
    if binding.where is not None and said.where is None:
        pairs, is_plain = [*pairs, f"where = {binding.where}"], False
    is_named = said.layer is not None or (binding.layer or "").lower() == role
    notes = []
    if not (is_plain and is_named):
        code = "mapping_guessed" if pairs else "layer_guessed"
        notes.append(problem(code, binding.layer or "", role, fields="; ".join(pairs)))
    size = binding.fields.get("diameter_mm")
    if role == "pipes" and size and diameter_side(name_words(size.field or "")) == OUTSIDE:
        notes.append(problem("diameter_nominal", size.field or "", role))
    return notes


def _with_its_unit(name: str, source: Source) -> Source:
    quantity = quantity_of(name)
    return replace(source, unit=source.unit or next(iter(UNITS[quantity]))) if quantity else source


def troublesome_layers(guessed: Mapping[str, str], problems: Sequence[Problem]) -> list[Problem]:
    """Word of those that cause a flood of problems, and that the model can do without."""
    found = []
    for role in guessed.keys() - {"pipes"}:
        own = [p for p in problems if p.severity != "info" and _culprit(p) == role]
        if len(own) >= _FLOOD:
            note = problem("layer_troublesome", guessed[role], role, count=len(own))
            found.append(replace(note, severity="error") if has_errors(own) else note)
    return sorted(found, key=lambda each: -each.values["count"])


def _culprit(found: Problem) -> str:
    return "junctions" if found.code in _OF_JUNCTIONS else found.layer
