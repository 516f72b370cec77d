"""The wording of what is said of a master plan."""

from ...message import MORE_TIME, Messages, Stage

STAGES = (
    Stage("seeding", "Finding designs to start from", 3, 45),
    Stage("planning", "Searching for a master plan", 45, 85),
)

# fmt: off
MESSAGES = Messages(
    errors={
        "decided_twice": "{element} and {other} both decide on {found}. Keep each in one of them.",
        "decided_fixed": "{element} decides on {found}, which pipes.fixed keeps as they are. Take "
            "them out of one or the other.",
        "sites_forbidden": "{element}: the land allows a tank at none of its junctions. Name "
            "others, or change land.allowed or land.excluded.",
        "ids_empty": "{element} names nothing. Give it some ids, or leave that key out.",
        "options_clash": "{element} lays its pipes new, so they cannot also be lined, replaced or "
            "paralleled. Keep 'lay' alone, or take it out.",
        "placeholder_undecided": "These pipes have no real size: {found}. Put them in a decision "
            "of design.pipes with the option 'lay', or give them their diameters.",
        "lining_unpriced": "{element} has no price for cleaning and lining {found}. Give one "
            "price for all, or one for each of their diameters.",
        "prices_unpaired": "{element} has {count} {count:volume|volumes} and {other} "
            "{other:price|prices}. Give one price for each volume.",
        "tank_shaped": "{element}: tank {found} has a volume curve, and cannot be made wider. "
            "Take it out of the decision.",
        "floors_unfit": "{element}: no level of the floor lies between the ground and the tallest "
            "tower at any of its junctions. Correct them, or raise tank.max_tower_m.",
        "pumps_unworked": "{element} adds pumps beside {found}, whose controls are to stay as "
            "they are. Change design.operation or schedule.pumps, or take that decision out.",
        "build_unknown": "{element} is not a design that this study allows, at '{name}'. Copy it "
            "whole from the field design of the alternatives, and keep that run's decisions.",
        "plan_unsolvable": "EPANET could run none of the designs that were tried. Check the "
            "network with the simulate command.",
    },
    cautions={
        "decisions_offered": "The study lists no decisions, so these were tried: other sizes for "
            "{count:,} {count:pipe|pipes}, a tank at {sites} {sites:junction|junctions}, {tanks} "
            "larger {tanks:tank|tanks} and {pumps} more {pumps:pump|pumps}. List your own to "
            "narrow the search.",
        "plan_fruitless": "The search tried {count:,} designs. A longer one may get nearer: raise "
            "search.seconds, or allow more decisions.",
        "plan_on_top": "The present controls stay. The plan adds {count} {count:rule|rules}, "
            "which {count:starts or stops|start or stop} a pump sooner.",
        "plan_cures_more": "Another design costs {extra:,.0f} {currency} a year less, but leaves "
            "{count:,} more of the limits that the network misses now.",
        "sites_dropped": "{element}: the land allows no tank at {found}, so none is tried there.",
        "tank_not_tried": "The land allows a tank at no junction, so none is tried.",
        "as_is_unsolvable": "EPANET cannot run the network as it is, so the figures before are "
            "with every pump running.",
    },
    warnings={
        "roughness_kept": "A pipe that replaces or parallels an old one is taken to be as rough as "
            "that. Set pipes.roughness to count what new pipe gains.",
    },
    notes={
        "verdict_plan": "Spend {price:,.0f} {currency} on {count:,} {count:pipe|pipes}, {tanks} "
            "{tanks:tank|tanks} and {pumps} {pumps:pump|pumps}. The network then costs "
            "{tae:,.0f} {currency} a year.",
        "verdict_plan_operated": "Build nothing, and work the pumps differently. The network then "
            "costs {tae:,.0f} {currency} a year.",
        "verdict_day_missed": "No design meets every limit. In the nearest, junction {element} "
            "falls to {value:.2f} m of pressure on the ordinary day, against {limit:g} m.",
        "verdict_loading_missed": "No design meets every limit. In the nearest, junction {element} "
            "falls to {value:.2f} m of pressure under the loading {name}, against {limit:g} m.",
    },
    remedies={"plan_fruitless": MORE_TIME},
)
# fmt: on

# The lines of a bill of quantities.
WORKS = {
    "lay": "New pipe",
    "replace": "Replaced pipe",
    "parallel": "Parallel pipe",
    "line": "Cleaning and lining",
    "riser": "Riser",
    "tank": "New tank",
    "enlarge": "Enlarged tank",
    "reduce": "Smaller tank",
    "new_pump": "New pump",
    "pump": "Added pump",
    "valve": "New valve",
}
