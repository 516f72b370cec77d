"""The wording of what is said of fire flows."""

from ...message import Messages, Stage

STAGES = (Stage("drawing_fires", "Drawing a fire at each hydrant", 5, 95),)

# fmt: off
MESSAGES = Messages(
    errors={
        "hydrants_elsewhere": "No point of {element} is within {reach:g} m of a pipe. Check that "
            "it is the right layer, and that both have the right coordinate system.",
    },
    violations={
        "fire_flow_short": "{count:,} {count:place gives|places give} less than the {limit:g} L/s "
            "of fire.flow_lps. The weakest is at junction {element}.",
    },
    cautions={
        "fire_pressure_lacking": "{count:,} {count:customer has|customers have} less than "
            "{limit:g} m with no fire: {found}. There is no fire flow there, and a fire elsewhere "
            "may lower that pressure further.",
        "fire_pressure_barely": "Junction {element} has only {value:.2f} m with no fire, and so "
            "holds down the flow at {count:,} other {count:place|places}. Check its elevation.",
        "hydrants_far": "{count:,} {count:hydrant is|hydrants are} over {reach:g} m from any pipe, "
            "and left out: {found}.",
        "fire_pumps_sped_up": "{found:Pump|Pumps} {found} {found:is|are} taken to go to full speed "
            "in a fire.",
    },
    highlights={
        "fire_instant": "Taken as the peak demand of {demand_lps:,.1f} L/s begins, at {time} on "
            "day {day} of the model. Tanks stand as they then do, and idle pumps start only if "
            "pressure controls them.",
    },
    notes={
        "verdict_fire_pressure": "With {limit:g} m kept everywhere, the median fire flow is "
            "{median_lps:,.1f} L/s. The least is {least_lps:,.1f} L/s, at {name}.",
        "fire_junctions_short": "{count:,} of {total:,} {total:junction|junctions} "
            "{count:gives|give} less than {limit:g} L/s.",
        "fire_hydrants_short": "{count:,} of {total:,} {total:hydrant|hydrants} {count:gives|give} "
            "less than {limit:g} L/s.",
    },
)
# fmt: on
