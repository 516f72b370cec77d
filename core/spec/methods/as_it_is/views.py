"""What is shown of a network as it is."""

from ...views.base import Instead, Tab
from ...views.common import DAY, PROBLEMS, is_assumed
from ...views.costs import COSTS, PURCHASES
from ...views.looking import LOOK
from ...views.tables import Column, Table

CHECK_VIEWS = (Instead(PROBLEMS, when=lambda result: not is_assumed(result)),)
SIMULATE_VIEWS = (COSTS, PURCHASES, DAY)
RUN_VIEWS = (
    Tab(LOOK.label, *LOOK.views, panel=LOOK.panel, shows_misses=True),
    Tab(
        "Extremes",
        Table(
            "Customers, from the lowest pressure",
            lambda result: [row for row in result.rows("junctions") if row["swing_m"] is not None],
            (
                Column("Junction", "id"),
                Column("Lowest pressure, m", "min_pressure_m", 1),
                Column("Highest pressure, m", "max_pressure_m", 1),
            ),
            order="min_pressure_m",
            most=10,
        ),
        Table(
            "Pipes, from the fastest",
            "pipes",
            (
                Column("Pipe", "id"),
                Column("Flow, L/s", "max_flow_lps", 1),
                Column("Velocity, m/s", "max_velocity_m_per_s", 2),
                Column("Headloss, m/km", "max_headloss_m_per_km", 1),
            ),
            order="-max_velocity_m_per_s",
            most=10,
        ),
    ),
    DAY,
)
