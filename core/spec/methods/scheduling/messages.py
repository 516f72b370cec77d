"""The wording of what is said of pump schedules."""

from ...message import MORE_TIME, Messages, Remedy, Stage

STAGES = (
    Stage("programming", "Planning the pumping", 3, 25),
    Stage("scheduling", "Improving the timetable", 25, 70),
    Stage("freshness", "Trading cost for freshness", 70, 78),
    Stage("triggers", "Setting the level triggers", 78, 86),
)

# fmt: off
MESSAGES = Messages(
    errors={
        "no_pumps": "The network has no pump, so there is nothing to schedule and no energy to "
            "save. If it has a station, add it to the pump layer.",
        "none_scheduled": "schedule.pumps is empty. Name some pumps, or leave it out to schedule "
            "them all.",
        "link_one_way": "Pipe {element} has a check valve, which no control can open or shut. "
            "Take it out of schedule.links.",
    },
    cautions={
        "days_partly": "The model runs for {value:g} h, which is not a whole number of days. Costs "
            "a day are scaled from those hours, and the schedule does not repeat by the clock. Set "
            "its duration to whole days.",
        "schedule_passed_over": "A schedule that costs {cost:,.2f} {currency} a day was found, "
            "but it misses a limit that could not be mended.",
        "minutes_unchecked": "The schedule is held to its limits at the model's own steps only "
            "(schedule.minute_check). It may miss them at shorter steps, and in the real network.",
        "starts_unlimited": "A pump starts {count} times in a day. If that is too many, set "
            "schedule.max_starts.",
        "no_storage": "The network has no tank, so water must be pumped when it is used. All that "
            "can be gained is from running fewer pumps, or slower ones.",
        "tariff_flat": "Energy costs the same at every hour, so all that can be gained is from "
            "pumping more efficiently. If your tariff has cheap hours, give it in "
            "energy.price_per_kwh.",
        "price_zero": "Energy costs nothing, so no money can be saved. The schedule uses as "
            "little energy as it can instead.",
        "pump_cannot_lift": "Pump {element} cannot deliver against the head that it faces at any "
            "hour, and is left off. Check its curve, and the level of the tank that it feeds. The "
            "other pumps are still scheduled.",
        "pumps_short": "Tank {element} cannot be refilled: with its pumps running all the time, "
            "its zone still ends {volume_m3:,.0f} m³ short. The demand is more than they can "
            "deliver. Add a pump, or check the demand.",
        "tank_empties": "Tank {element} runs empty at {time} h.",
        "tank_beyond_pumps": "No pump can bring tank {element} back to its starting level, so it "
            "is only kept from ending lower than it does now. Check that level.",
        "schedule_fruitless": "The search made {count:,} runs. A longer one may yet meet the "
            "limits: raise search.seconds, or allow more starts.",
        "timetable_refills": "The present controls have the lower bill only because they leave the "
            "tanks lower. With that water they cost {cost:,.2f} {currency} a day. To have the "
            "timetable, set schedule.form to timetable.",
        "timetable_saves_once": "The timetable has the lower bill in the model's own run, but "
            "saves nothing once a week and the water in the tanks are counted. It then costs "
            "{cost:,.2f} {currency} a day, against {before:,.2f}.",
        "timetable_skipped": "There was no time to seek a timetable for a network of this size. "
            "One may save more, and needs search.seconds of {seconds:,} or more.",
        "dry_held": "The pressure at {count:,} {count:junction|junctions} without demand holds "
            "the schedule back: {found}. If {count:it is an inlet|they are inlets} above a tank, "
            "or {count:has a stand-in elevation|have stand-in elevations}, set "
            "schedule.free_dry_junctions to lift that limit.",
        "surplus_left": "The present controls also leave {volume_m3:,.0f} m³ more in the tanks "
            "than they found, which cost about {extra:,.2f} {currency} a day to pump. That part of "
            "the saving does not repeat.",
        "link_tied": "Link {element} keeps controls that act on the same conditions as those of "
            "pump {name} did. If the two must switch together, name it in schedule.links.",
        "form_misses": "Nothing was found in the form that {element} asks for that meets every "
            "limit and saves, so the other form is given. A longer search may find it.",
        "schedule_not_kept": "No schedule was found that makes the design cheaper within its "
            "limits, so it keeps its own controls.",
    },
    warnings={
        "times_elapsed": "The times of missed limits count from the start of the run, which is at "
            "{time} by the clock.",
    },
    highlights={
        "design_scheduled": "The design's pumps are scheduled. That takes {extra:,.0f} {currency} "
            "a year off, which its cost includes.",
        "week_costs": "Over a week, energy costs {cost:,.2f} {currency} a day, against "
            "{before:,.2f} under the present controls.",
        "own_drains": "The present controls leave the tanks {volume_m3:,.0f} m³ short. With that "
            "water priced, they cost {cost:,.2f} {currency} a day.",
    },
    notes={
        "days_completed": "The model runs for {value:g} h. It is run to the end of that day, so "
            "that its schedule keeps to the clock.",
        "timetable_ends": "The model's days differ, and EPANET has no clock for a week. So the "
            "timetable is written for {count} days. In a longer run, its overrides alone then work "
            "the pumps.",
        "rules_underbilled": "The energy report of EPANET 2.2 leaves out the step before a rule "
            "stops a pump, and so shows less than these triggers cost. That of 2.3 is right.",
        "peak_misbilled": "Energy a day includes the charge on peak power. The energy report of "
            "EPANET 2.2 applies that rate twice, and so shows another total.",
        "triggers_on_top": "The present controls stay. The triggers are {count} "
            "{count:rule|rules} on top of them, which {count:starts or stops|start or stop} a "
            "pump sooner. The table has the levels that then hold.",
        "quality_late": "There was no time to follow the age and chlorine of every form. Raise "
            "search.seconds to have them.",
        "triggers_none": "There are no level triggers, as no pump that fills a tank both starts "
            "and stops.",
        "freshness_single": "No dearer timetable was found with younger water.",
        "verdict_only_schedule": "Build nothing, and schedule the pumps. The network then costs "
            "{tae:,.0f} {currency} a year.",
        "verdict_scheduled": "Run the pumps to the timetable. Energy then costs {cost:,.2f} "
            "{currency} a day, against {before:,.2f} under the present controls.",
        "verdict_triggered": "Run the pumps on the new level triggers. Energy then costs "
            "{cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.",
        "verdict_own_controls": "Keep the present controls. Energy costs {cost:,.2f} "
            "{currency} a day, and no cheaper schedule was found that meets the limits.",
        "verdict_unscheduled": "No schedule was found that meets every limit. The nearest form "
            "is given: {what}. It misses {count:,} {count:limit|limits}.",
    },
    remedies={
        "schedule_fruitless": MORE_TIME,
        "quality_late": MORE_TIME,
        "timetable_skipped": (
            Remedy("search.seconds", lambda own, _: own[0]["values"]["seconds"]),
        ),
        "timetable_refills": (Remedy("schedule.form", "timetable"),),
        "dry_held": (Remedy("schedule.free_dry_junctions", True),),
    },
)
# fmt: on
