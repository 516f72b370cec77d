"""The tables, charts and maps that show tanks and the design of segments."""

VIEWS = ()
