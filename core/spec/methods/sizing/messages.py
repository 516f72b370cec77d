"""The wording of what is said of pipe sizing, and of its limits. See messages."""

from __future__ import annotations

# fmt: off
BY_SEVERITY: dict[str, dict[str, str]] = {
    "error": {
        "table_columns": "The table {element} has the columns {found}. It needs a header row with "
            "names from {wanted} and no others, and at least one row below it. Correct it.",
        "columns_unknown": "In {element}, these columns or their units are not understood: "
            "{found}. Remove them, or give them names from {wanted}.",
        "row_repeat": "{element}, line {line}: {name} is listed twice. Keep one of its rows.",
        "loading_differs": "{element}, cell {cell}: '{value}' differs from another row of the "
            "loading {name}. Give the figure once, or alike in all its rows.",
        "table_node_unknown": "The table {element} names junctions that the network does not "
            "have: {found}. Correct the ids.",
        "pressures_crossed": "{element}: the highest pressure allowed, {most:g} m, is below the "
            "lowest, {least:g} m. Correct one of them.",
        "roughness_misfit": "{element} gives a roughness of {value:g}. The model's headloss "
            "formula is {formula}, which takes {least:g} to {most:g}. Correct the roughness.",
        "pipe_unknown": "The setting {element} names pipes that the network does not have: "
            "{found}. Correct the ids.",
        "nothing_to_size": "No pipe is left to size. Choose some in pipes.sized or "
            "pipes.parallel, or leave fewer as they are (pipes.fixed).",
        "group_repeat": "Pipe {element} is in two groups of pipes.groups. Merge them, or take it "
            "out of one.",
        "group_unsized": "Pipe {element} is in pipes.groups, but neither it nor a parallel is "
            "being sized. Take it out of its group, or size it.",
        "parallel_controlled": "Pipe {element} is closed, controlled or a check valve, and a "
            "parallel would lead past it. Take it out of pipes.parallel.",
    },
    "violation": {
        "pressure_high": "Pressure at junction {element} rises to {value:.2f} m at {time}. The "
            "limit is {limit:g} m.",
        "loading_pressure_low": "Under the loading {name}, pressure at junction {element} falls "
            "to {value:.2f} m. The limit is {limit:g} m.",
        "resilience_low": "The most resilience that was found is {value:.3f}. The study asks for "
            "{limit:g}.",
    },
    "warning": {
        "limit_not_held": "{element} is not held to by this command, so the design may miss it. "
            "A master plan holds every limit.",
        "placeholders_sized": "{count:,} pipe(s) have no real size ({found}). The network as it "
            "is was run with those at the largest size, or left out where they may be.",
        "catalogue_dearer": "The network as it is meets the limits for {extra:,.0f} {currency} a "
            "year less, with sizes that the catalogue does not have. Add them to it.",
        "sizes_not_found": "No sizes from the catalogue were found that meet the limits as well as "
            "the network's own. Search for longer, or size fewer pipes.",
        "search_fruitless": "The search tried {count:,} designs. A longer one may yet meet the "
            "limits: raise search.seconds, or size fewer pipes.",
        "limits_excused": "{count:,} limit(s) are still missed, at {found}. The network came with "
            "them, and even the largest pipes miss them, so they count as inherited.",
        "supply_cut": "Demand depends on pressure in this model, and the design delivers "
            "{percent:.0f} % less at the peak than the network does now. For full supply, raise "
            "limits.min_pressure_m to {head_m:.0f} m.",
        "front_single": "No dearer design was found with more resilience, so there is only one.",
    },
    "info": {
        "standby_kept": "{count:,} pipe(s) are shut all day or serve an idle pump, and keep their "
            "size ({found}). Name them in pipes.sized to size them too.",
        "verdict_sized": "Lay {count:,} pipe(s) in new sizes. The network then costs {tae:,.0f} "
            "{currency} a year, against {before:,.0f} as it is.",
        "verdict_largest": "Even the largest pipes miss {count:,} limit(s), at {found}. Add larger "
            "sizes, size more pipes or ease the limits. Or set limits.accept_existing, to accept "
            "what is missed now.",
    },
}
# fmt: on
