"""The tables, charts and maps that show pipe sizing."""

VIEWS = ()
