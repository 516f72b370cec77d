"""Which pipes the study sizes, and what each of them may become."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from wntr.network import WaterNetworkModel

from ...context import Context
from ...costs.prices import Prices
from ...costs.valuation import roughness_per_m
from ...design.changes import Changes, NewPipe
from ...design.restrictions import controlled_pipes, layable_mm
from ...hydraulics.friction import conveyance
from ...network.element_tables import known_ids
from ...network.origin import model_ids, origin, unused_name
from ...pipework.options import DiameterOptions
from ...search.solution import Genes
from ...spec.problems import InputError, problem
from ...spec.products import PLACEHOLDER_M


class _PipeOption(NamedTuple):
    """One size that a pipe may take, and the price of the whole pipe in it."""

    diameter_m: float
    roughness: float
    price: float


@dataclass(frozen=True)
class PipeSelection:
    """The pipes whose sizes are chosen, by the model's ids, and what genes make of them."""

    network: WaterNetworkModel
    prices: Prices
    sized: list[str]  # those that are there
    parallels: dict[str, str]  # the pipe that each new one would lie beside
    groups: list[list[str]]
    optional: frozenset[str]  # those that may be left out
    placeholders: list[str]
    narrows_only: bool = False  # a pipe keeps its size, listed or not, or takes a smaller one

    @property
    def pipes(self) -> list[str]:
        return [*self.sized, *self.parallels]

    @cached_property
    def choices(self) -> DiameterOptions:
        """The options of each pipe, with one gene for each group and for each other pipe."""
        grouped = {name for group in self.groups for name in group}
        genes = [*self.groups, *([name] for name in self.pipes if name not in grouped)]
        rows = {
            name: (gene, options)
            for gene, names in enumerate(genes)
            for name, options in zip(names, _options(self, names), strict=True)
        }
        counts = np.array([len(rows[names[0]][1]) for names in genes])
        ordered = [rows[name] for name in self.pipes]
        table = np.array([row + row[-1:] * (counts.max() - len(row)) for _, row in ordered])
        gene_of = np.array([gene for gene, _ in ordered])
        return DiameterOptions(self.pipes, gene_of, counts, *np.moveaxis(table, 2, 0).copy())

    @cached_property
    def nearest(self) -> Genes:
        """The network as it is, with each pipe at the next size up where its own is not listed."""
        wn, choices = self.network, self.choices
        now_m = np.array([wn.get_link(n).diameter if n in wn.links else 0.0 for n in choices.pipes])
        is_enough = choices.diameters_m >= np.where(now_m < PLACEHOLDER_M, 0, now_m - 1e-9)[:, None]
        is_enough[:, -1] = True
        return choices.at_least(is_enough.argmax(axis=1))

    @cached_property
    def closest(self) -> Genes:
        """The network as it is, with each pipe at the listed size that is closest to its own."""
        return self.genes_of(Changes())

    def genes_of(self, changes: Changes) -> Genes:
        """The genes that come closest to the sizes which pipes have after these changes."""
        wn, choices = self.network, self.choices
        laid_m = changes.diameters_m | {each.id: each.diameter_m for each in changes.pipes}
        there = {n for n in self.sized if n not in changes.retired_pipes}
        sizes_m = [laid_m.get(n, wn.get_link(n).diameter if n in there else 0) for n in self.pipes]
        return choices.at_least(
            abs(choices.diameters_m - np.array(sizes_m)[:, None]).argmin(axis=1)
        )

    def changes(self, genes: Genes) -> Changes:
        """What these genes do to the network."""
        choices = self.choices
        sizes = (
            choices.picked(t, genes).tolist() for t in (choices.diameters_m, choices.roughness)
        )
        diameters_m, roughnesses, new, retired = {}, {}, [], set()
        for name, diameter_m, roughness in zip(choices.pipes, *sizes, strict=True):
            if name in self.parallels:
                if diameter_m:
                    new.append(NewPipe(name, self.parallels[name], diameter_m, roughness))
            elif not diameter_m:
                retired.add(name)
            else:
                pipe = self.network.get_link(name)
                if max(abs(diameter_m - pipe.diameter), abs(roughness / pipe.roughness - 1)) > 1e-9:
                    diameters_m[name], roughnesses[name] = diameter_m, roughness
        return Changes(diameters_m, roughnesses, tuple(new), frozenset(retired))


def select_pipes(context: Context, kept: Collection[str]) -> PipeSelection:
    """The pipes that the study sizes, but for the `kept`. Raises InputError if it is at fault."""
    wn, prices, settings, faults = (
        context.network,
        context.prices,
        context.study.pipes,
        context.problems,
    )

    def known(key: str, names: Sequence[str]) -> list[str]:
        return known_ids(wn, names, key, ("pipes",), faults)

    doubled = known("pipes.parallel", settings.parallel)
    wanted = set(() if doubled else wn.pipe_name_list)
    if settings.sized is not None:
        wanted = set(known("pipes.sized", settings.sized))
    wanted -= set(kept)
    sized = [name for name in wn.pipe_name_list if name in wanted]
    controlled, users_ids = controlled_pipes(wn), model_ids(wn, "pipes")
    faults += [problem("parallel_controlled", n, "pipes") for n in doubled if n in controlled]
    taken, beside = set(wn.link_name_list), {}
    for name in (name for name in wn.pipe_name_list if name in doubled):
        beside[name] = unused_name(f"{name}_P", taken)
        taken.add(beside[name])
        theirs = origin(wn).users_id("pipes", name)
        if theirs != name and f"{theirs}_P" not in users_ids:
            origin(wn).ids["links", beside[name]] = f"{theirs}_P"
    named = [known("pipes.groups", group) for group in settings.groups]
    for name, count in Counter(name for group in named for name in group).items():
        if count > 1 or not (name in wanted or name in beside):
            faults.append(problem("group_repeat" if count > 1 else "group_unsized", name, "pipes"))
    context.refuse_errors()
    if not (sized or beside):
        raise InputError([problem("nothing_to_size")])
    # A group's parallels share a size of their own.
    groups = [[name for name in group if name in wanted] for group in named]
    groups += [[beside[name] for name in group if name in beside] for group in named]
    placeholders = [name for name in sized if wn.get_link(name).diameter < PLACEHOLDER_M]
    optional = frozenset(beside.values())
    if prices.catalogue.has_none:
        optional |= set(_doubling(wn, wanted, placeholders)) - controlled - set(beside)
    parallels = {new: old for old, new in beside.items()}
    groups = list(filter(None, groups))
    return PipeSelection(wn, prices, sized, parallels, groups, optional, placeholders)


def _doubling(
    wn: WaterNetworkModel, sized: Collection[str], placeholders: Collection[str]
) -> Iterator[str]:
    """The sized pipes that run beside another. One must stay: for choice, one that is not sized."""
    corridors: dict[frozenset[str], list[str]] = {}
    for name, pipe in wn.pipes():
        corridors.setdefault(frozenset((pipe.start_node_name, pipe.end_node_name)), []).append(name)
    for names in corridors.values():
        names.sort(key=lambda name: (name in sized, name in placeholders))
        yield from (name for name in names[1:] if name in sized)


def _options(selection: PipeSelection, names: Sequence[str]) -> list[list[_PipeOption]]:
    """The options of each pipe of a gene. On the upgrade basis, one is kept or made better."""
    wn, prices = selection.network, selection.prices
    pipes = [wn.get_link(selection.parallels.get(name, name)) for name in names]
    rows = [_from_catalogue(pipe, prices, roughness_per_m(wn)) for pipe in pipes]
    formula = wn.options.hydraulic.headloss
    capacity = conveyance(formula, *np.array(rows[0]).T[:2])
    order = np.argsort(capacity, kind="stable").tolist()
    is_there = not any(name in selection.parallels for name in names) and all(
        pipe.diameter >= PLACEHOLDER_M for pipe in pipes
    )
    old_m = max(pipe.diameter for pipe in pipes) if is_there else 0.0
    sizes_mm = layable_mm(prices.study.standard, prices.catalogue.diameters_mm, old_m)
    order = [i for i in order if prices.catalogue.products[i].diameter_mm in sizes_mm]
    first: list[list[_PipeOption]] = [[] for _ in pipes]
    if is_there and not prices.prices_existing_assets:
        least = min(float(conveyance(formula, each.diameter, each.roughness)) for each in pipes)
        order = [i for i in order if capacity[i] > least * (1 + 1e-6)]
        first = [[_PipeOption(pipe.diameter, pipe.roughness, 0.0)] for pipe in pipes]
    elif selection.optional.issuperset(names):
        first = [[_PipeOption(0.0, pipe.roughness, 0.0)] for pipe in pipes]
    if selection.narrows_only and is_there and len(pipes) == 1 and not first[0]:
        (pipe,), own = pipes, conveyance(formula, pipes[0].diameter, pipes[0].roughness)
        price = float(prices.pipe_per_m(pipe.name, 1000 * pipe.diameter)) * pipe.length
        narrower = (rows[0][i] for i in order if capacity[i] < own * (1 - 1e-6))
        return [[*narrower, _PipeOption(pipe.diameter, pipe.roughness, price)]]
    return [free + [row[i] for i in order] for free, row in zip(first, rows, strict=True)]


def _from_catalogue(pipe: Any, prices: Prices, per_m: float) -> list[_PipeOption]:
    options = []
    for each in prices.catalogue.products:
        given = each.roughness or prices.study.pipes.roughness
        roughness = given / per_m if given else pipe.roughness
        priced = prices.catalogue.product(each.diameter_mm, roughness * per_m) or each
        per_length = priced.cost_per_m * float(prices.pipe_factor(pipe.name, each.diameter_mm))
        options.append(_PipeOption(each.diameter_mm / 1000, roughness, per_length * pipe.length))
    return options
