"""The wording of what is said of the network as it is."""

from ...message import Messages

# fmt: off
MESSAGES = Messages(
    notes={
        "verdict_priced": "The network costs {tae:,.0f} {currency} a year, and misses {count} "
            "{count:limit|limits}.",
        "verdict_priced_sound": "The network costs {tae:,.0f} {currency} a year, and meets every "
            "limit.",
        "verdict_costs": "The network costs {tae:,.0f} {currency} a year.",
        "verdict_runs": "The network has no errors.",
        "verdict_sound": "The network has no errors, and meets every limit.",
        "verdict_checked": "The network has no errors, and misses {count} {count:limit|limits}.",
        "verdict_pressures": "Over {hours:g} hours, the customers' pressure lies between "
            "{least:.1f} m, at {element}, and {most:.1f} m.",
        "verdict_ran": "The model runs for {hours:g} hours, and nobody draws water.",
        "run_misses": "It misses {count:,} {count:limit|limits}.",
        "verdict_converted": "Converted {nodes} nodes and {links} {links:link|links}.",
    },
)
# fmt: on
