"""The wording of what is said of a stress test."""

from ...message import Messages, Stage

STAGES = (Stage("stressing", "Trying other demands and failures", 3, 95),)

# fmt: off
MESSAGES = Messages(
    cautions={
        "low_already": "{count:,} {count:junction lacks its|junctions lack their} pressure under "
            "the forecast demand already ({found}). {count:It is|They are} mapped, and left out "
            "of the time with violations.",
        "runs_unsolved": "EPANET could not solve {count:,} of the runs. Each counts as failing "
            "all day, and is left out of the other figures.",
        "pipes_untried": "{count:,} {count:pipe|pipes} that {count:carries|carry} less "
            "{count:was|were} not tried. Raise stress.most_pipes to fail {count:it|them} too.",
    },
    notes={
        "form_derived": "The network has no level triggers, so some were set where its pumps "
            "start and stop under the forecast. They are not tuned.",
        "form_single": "No pump is started and stopped to fill a tank, so there are no triggers "
            "to compare with a timetable.",
    },
    # The worst of these is the verdict, and the others stand beside it.
    highlights={
        "verdict_burst_worst": "If pipe {element} fails, {share:.1%} of a day's demand is not "
            "delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. No "
            "pipe that was tried does more harm.",
        "verdict_cut_worst": "In a power cut of {hours:g} h from {time}, {share:.1%} of a day's "
            "demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} "
            "pressure. That is the worst hour for one.",
        "verdict_pressure_stressed": "With demand up to {spread:.0%} higher at a junction, and "
            "half that on average, pressure is under {limit:g} m or a tank runs empty for "
            "{share:.1%} of one day. {count:,} more {count:junction|junctions} may lack pressure.",
        "verdict_pressure_unstressed": "With demand up to {spread:.0%} higher at a junction, and "
            "half that on average, no more junctions fall under {limit:g} m and no more tanks run "
            "empty within one day, in any sample.",
        "verdict_pressure_failing": "{count:,} of {total:,} {total:junction|junctions} "
            "{count:falls|fall} under {limit:g} m with the forecast demand already, so a stress "
            "test says little. Mend the network first, or correct limits.min_pressure_m.",
    },
)
# fmt: on

# The cases of a stress test, and what is measured in each: a label, and its decimals.
STRESS_CASES = {"forecast": "Forecast", "raised": "Demand raised", "lowered": "Demand lowered"}
STRESS_FIGURES = {
    "violation_share": ("Time with violations, %", 1),
    "low_pressure_share": ("Time with low pressure, %", 1),
    "empty_tank_share": ("Time with an empty tank, %", 1),
    "deficit_m3": ("Tank deficit, m³", 0),
    "unserved_m3": ("Not delivered, m³", 1),
    "kwh_per_day": ("kWh a day", 0),
    "energy_cost_per_day": ("Energy a day", 2),
}
