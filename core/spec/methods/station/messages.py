"""The wording of what is said of a pumping station's design."""

from ...message import MORE_TIME, Messages, Stage

STAGES = (Stage("station", "Designing the station", 3, 92),)

# fmt: off
MESSAGES = Messages(
    errors={
        "station_none": "The network has no pump. For a new station, name its pipe in "
            "station.pipe, or the junction that it feeds in station.node.",
        "places_several": "{element} and {other} both say where the station is. Keep one of them.",
        "source_unstated": "A station on a new source needs both station.node and "
            "station.source_head_m. Give both, or neither.",
        "pipe_two_way": "Water flows both ways in pipe {element}, and a station would let it pass "
            "one way only. Name another in station.pipe.",
        "counts_crossed": "station.min_pumps is more than station.max_pumps. Correct one of them.",
        "catalogue_weak": "No pump in {element} will do, even {count} side by side. The station "
            "must deliver {flow_lps:,.1f} L/s at a head of {head_m:,.1f} m. Add pumps that can.",
        "tank_unsizable": "The size of tank {element} cannot be chosen: the station does not fill "
            "it, or it has a volume curve. Name another in station.tank, or none.",
        "design_unknown": "{element} is not a design that this study could have found. Copy it "
            "whole from the field design of the alternatives, and keep that run's settings.",
        "station_unsolvable": "EPANET could run none of the stations that were tried. Check the "
            "network with the simulate command.",
    },
    cautions={
        "station_chosen": "The station {element} is designed, as it uses the most energy. For "
            "another, name one of its pumps in station.pump: {found}.",
        "standby_by_hand": "The standby has no controls. When a duty pump fails, it must be given "
            "that pump's.",
        "bypass_checked": "Pipe {element} leads round the station. It needs a non-return valve in "
            "place of its controls, which is not priced.",
        "pumps_generated": "The pumps are indicative: their sizes, curves and efficiencies were "
            "made to suit this network. Give a maker's in {element} before you buy.",
        "pumps_throttled": "A new pump runs at only {value:.0f} % of its duty flow, which wears it "
            "and may cost more energy than is shown. Allow smaller pumps, more of them or drives, "
            "or raise search.seconds.",
        "efficiency_flat": "The present pumps run at as little as {value:.0f} % of their duty "
            "flow, but are priced at a flat efficiency. With a usual curve their energy would cost "
            "about {extra:,.0f} {currency} a year more. Give the model their efficiency curves, "
            "or set energy.best_efficiency.",
        "station_fruitless": "The search made {count:,} runs. A longer one may get nearer: raise "
            "search.seconds, allow drives, let a tank grow with station.tank, or widen "
            "station.tank_end_m.",
        "station_dearer": "The present station meets every limit too, and keeping it costs "
            "{extra:,.0f} {currency} a year less.",
        "swing_met": "The pressure swings by only {value:.2f} m as the network is, which is within "
            "the limit already.",
    },
    notes={
        "verdict_station_swing": "Buy {count} {count:pump|pumps} for {price:,.0f} {currency}. "
            "Pressure then swings by {value:.2f} m, against {before:.2f} m now, and the network "
            "costs {tae:,.0f} {currency} a year.",
        "verdict_station_kept": "Keep the present station: the network then costs {tae:,.0f} "
            "{currency} a year, and with the cheapest new one {extra:,.0f} more.",
        "verdict_station_unmatched": "Keep the present station: no new one was found that serves "
            "as well. The network costs {tae:,.0f} {currency} a year.",
        "controls_taken_over": "The new pumps start and stop as the old ones did: {found}.",
        "how_to_retire": "To retire them, name one in station.pump.",
        "verdict_swing_unreached": "No station was found that holds the swing to {limit:g} m. The "
            "least is {value:.2f} m, set by junction {element}, and that design is given.",
    },
    remedies={"station_fruitless": MORE_TIME},
)
# fmt: on
