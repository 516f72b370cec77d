"""The wording of what is said of pipe sizing."""

from ...message import MORE_TIME, Messages, Remedy, Stage

STAGES = (
    Stage("sizing", "Sizing the pipes", 3, 70),
    Stage("front", "Trading cost for spare pressure", 70, 95),
)

# fmt: off
MESSAGES = Messages(
    errors={
        "nothing_to_size": "No pipe is left to size. Choose some in pipes.sized or "
            "pipes.parallel, or leave fewer as they are (pipes.fixed).",
        "group_repeat": "Pipe {element} is in two groups of pipes.groups. Merge them, or take it "
            "out of one.",
        "group_unsized": "Pipe {element} is in pipes.groups, but neither it nor a parallel is "
            "being sized. Take it out of its group, or size it.",
    },
    violations={
        "resilience_low": "The most resilience that was found is {value:.3f}. The study asks for "
            "{limit:g}.",
    },
    cautions={
        "placeholders_sized": "{count:,} {count:pipe has|pipes have} no real size ({found}). The "
            "network as it is was run with {count:that|those} at the largest size, or left out "
            "where {count:it|they} may be.",
        "catalogue_dearer": "The network as it is meets the limits for {extra:,.0f} {currency} a "
            "year less, with sizes that the catalogue does not have. Add them to it.",
        "sizes_not_found": "No sizes from the catalogue were found that meet the limits as well as "
            "the network's own. Search for longer, or size fewer pipes.",
        "mains_kept": "{count:,} {count:pipe keeps its|pipes keep their} size ({found}). With "
            "other sizes, tanks and pumps would work at other times, and serve worse on some "
            "days.",
        "search_fruitless": "The search tried {count:,} designs. A longer one may yet meet the "
            "limits: raise search.evaluations, or size fewer pipes.",
    },
    warnings={
        "descent_only": "The search could do little more than improve one design, which takes "
            "{count:,} evaluations here. Raise search.evaluations.",
        "front_single": "No dearer design was found with more resilience, so there is only one.",
    },
    notes={
        "verdict_sized": "Lay {count:,} {count:pipe|pipes} in {count:a new size|new sizes}. The "
            "network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.",
        "verdict_laid": "Lay {count:,} {count:pipe|pipes}. The network then costs {tae:,.0f} "
            "{currency} a year.",
        "verdict_largest": "Even the largest pipes miss {count:,} {count:limit|limits}, at "
            "{found}. Add larger sizes, size more pipes or ease the limits. Or set "
            "limits.accept_existing, to accept what is missed now.",
    },
    remedies={
        "sizes_not_found": MORE_TIME,
        "search_fruitless": (
            Remedy("search.evaluations", lambda own, _: 3 * own[0]["values"]["count"]),
        ),
        "verdict_largest": (Remedy("limits.accept_existing", True),),
    },
)
# fmt: on
