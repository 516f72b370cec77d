"""The tables, charts and maps that show segments."""

VIEWS = ()
