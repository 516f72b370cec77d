"""The tables, charts and maps that show pump schedules."""

VIEWS = ()
