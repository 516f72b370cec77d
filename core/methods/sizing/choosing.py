"""Which pipes the study sizes, and what each of them may become."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import roughness_per_m
from ...design.changes import Changes, NewPipe
from ...design.restrictions import PLACEHOLDER_M, controlled_pipes
from ...hydraulics.friction import conveyance
from ...network.origin import origin, unused_name
from ...pipework.options import Choices, Genes
from ...spec.problems import InputError, Problem, problem
from ...spec.text import listing


class _Option(NamedTuple):
    diameter_m: float
    roughness: float
    price: float


@dataclass(frozen=True)
class Selection:
    """By the model's ids."""

    sized: list[str]  # those that are there
    parallels: dict[str, str]  # the pipe that each new one would lie beside
    groups: list[list[str]]
    optional: frozenset[str]  # those that may be left out
    placeholders: list[str]

    @property
    def pipes(self) -> list[str]:
        return [*self.sized, *self.parallels]

    def without(self, kept: Collection[str]) -> Selection:
        kept = set(kept).difference(*self.groups, self.placeholders)
        return replace(self, sized=[name for name in self.sized if name not in kept])


def select_pipes(wn: WaterNetworkModel, prices: Prices) -> Selection:
    study, faults = prices.study, list[Problem]()
    known = {origin(wn).users_id("pipes", name): name for name in wn.pipe_name_list}

    def found(key: str, names: Sequence[str]) -> list[str]:
        if unknown := [name for name in names if name not in known]:
            faults.append(problem("pipe_unknown", key, found=listing(unknown)))
        return list(dict.fromkeys(known[name] for name in names if name in known))

    doubled, fixed = (found(key, study[key]) for key in ("pipes.parallel", "pipes.fixed"))
    wanted = set(() if doubled else wn.pipe_name_list)
    if study.pipes.sized is not None:
        wanted = set(found("pipes.sized", study.pipes.sized))
    wanted -= set(fixed)
    sized = [name for name in wn.pipe_name_list if name in wanted]
    controlled = controlled_pipes(wn)
    faults += [problem("parallel_controlled", n, "pipes") for n in doubled if n in controlled]
    taken, beside = set(wn.link_name_list), {}
    for name in (name for name in wn.pipe_name_list if name in doubled):
        beside[name] = unused_name(f"{name}_P", taken)
        taken.add(beside[name])
        if (theirs := origin(wn).users_id("pipes", name)) != name and f"{theirs}_P" not in known:
            origin(wn).ids["links", beside[name]] = f"{theirs}_P"
    named = [found("pipes.groups", group) for group in study.pipes.groups]
    for name, count in Counter(name for group in named for name in group).items():
        if count > 1 or not (name in wanted or name in beside):
            faults.append(problem("group_repeat" if count > 1 else "group_unsized", name, "pipes"))
    if faults or not (sized or beside):
        raise InputError(faults or [problem("nothing_to_size")])
    # A group's parallels share a size of their own.
    groups = [[name for name in group if name in wanted] for group in named]
    groups += [[beside[name] for name in group if name in beside] for group in named]
    placeholders = [name for name in sized if wn.get_link(name).diameter < PLACEHOLDER_M]
    optional = set(beside.values())
    if prices.catalogue.has_none:
        optional |= set(_doubling(wn, wanted, placeholders)) - controlled - set(beside)
    parallels = {new: old for old, new in beside.items()}
    return Selection(sized, parallels, [*filter(None, groups)], frozenset(optional), placeholders)


def _doubling(
    wn: WaterNetworkModel, sized: Collection[str], placeholders: Collection[str]
) -> Iterator[str]:
    """Of the pipes between two nodes one must stay: for choice, one that is not being sized."""
    corridors: dict[frozenset[str], list[str]] = {}
    for name, pipe in wn.pipes():
        corridors.setdefault(frozenset((pipe.start_node_name, pipe.end_node_name)), []).append(name)
    for names in corridors.values():
        names.sort(key=lambda name: (name in sized, name in placeholders))
        yield from (name for name in names[1:] if name in sized)


def make_choices(wn: WaterNetworkModel, prices: Prices, selection: Selection) -> Choices:
    grouped = {name for group in selection.groups for name in group}
    genes = [*selection.groups, *([name] for name in selection.pipes if name not in grouped)]
    rows = {
        name: (gene, options)
        for gene, names in enumerate(genes)
        for name, options in zip(names, _options(wn, prices, selection, names), strict=True)
    }
    counts = np.array([len(rows[names[0]][1]) for names in genes])
    ordered = [rows[name] for name in selection.pipes]
    table = np.array([row + row[-1:] * (counts.max() - len(row)) for _, row in ordered])
    gene_of = np.array([gene for gene, _ in ordered])
    return Choices(selection.pipes, gene_of, counts, *np.moveaxis(table, 2, 0).copy())


def _options(
    wn: WaterNetworkModel, prices: Prices, selection: Selection, names: Sequence[str]
) -> list[list[_Option]]:
    """For each pipe of a gene. On the upgrade basis one that is there is kept, or made better."""
    pipes = [wn.get_link(selection.parallels.get(name, name)) for name in names]
    rows = [_from_catalogue(pipe, prices, roughness_per_m(wn)) for pipe in pipes]
    formula = wn.options.hydraulic.headloss
    capacity = conveyance(formula, *np.array(rows[0]).T[:2])
    order = np.argsort(capacity, kind="stable").tolist()
    is_there = not any(name in selection.parallels for name in names) and all(
        pipe.diameter >= PLACEHOLDER_M for pipe in pipes
    )
    first: list[list[_Option]] = [[] for _ in pipes]
    if is_there and not prices.prices_existing_assets:
        least = min(float(conveyance(formula, each.diameter, each.roughness)) for each in pipes)
        order = [i for i in order if capacity[i] > least * (1 + 1e-6)]
        first = [[_Option(pipe.diameter, pipe.roughness, 0.0)] for pipe in pipes]
    elif selection.optional.issuperset(names):
        first = [[_Option(0.0, pipe.roughness, 0.0)] for pipe in pipes]
    return [free + [row[i] for i in order] for free, row in zip(first, rows, strict=True)]


def _from_catalogue(pipe: Any, prices: Prices, per_m: float) -> list[_Option]:
    options = []
    for each in prices.catalogue.products:
        given = each.roughness or prices.study.pipes.roughness
        roughness = given / per_m if given else pipe.roughness
        priced = prices.catalogue.product(each.diameter_mm, roughness * per_m) or each
        options.append(_Option(each.diameter_mm / 1000, roughness, priced.cost_per_m * pipe.length))
    return options


def as_changes(
    wn: WaterNetworkModel, selection: Selection, choices: Choices, genes: Genes
) -> Changes:
    sizes = (
        choices.picked(each, genes).tolist() for each in (choices.diameters_m, choices.roughness)
    )
    diameters_m, roughnesses, new, retired = {}, {}, [], set()
    for name, diameter_m, roughness in zip(choices.pipes, *sizes, strict=True):
        if name in selection.parallels:
            new += [NewPipe(name, selection.parallels[name], diameter_m, roughness)] * (
                diameter_m > 0
            )
        elif not diameter_m:
            retired.add(name)
        else:
            pipe = wn.get_link(name)
            if abs(diameter_m - pipe.diameter) > 1e-9 or abs(roughness / pipe.roughness - 1) > 1e-9:
                diameters_m[name], roughnesses[name] = diameter_m, roughness
    return Changes(
        diameters_m, roughnesses=roughnesses, pipes=tuple(new), retired_pipes=frozenset(retired)
    )


def nearest_genes(wn: WaterNetworkModel, choices: Choices) -> Genes:
    """The network as it is, with each pipe at the next size up where its own is not to be had."""
    own_m = np.array([wn.get_link(n).diameter if n in wn.links else 0.0 for n in choices.pipes])
    is_enough = choices.diameters_m >= np.where(own_m < PLACEHOLDER_M, 0, own_m - 1e-9)[:, None]
    is_enough[:, -1] = True
    return choices.at_least(is_enough.argmax(axis=1))
