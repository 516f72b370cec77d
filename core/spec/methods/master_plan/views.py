"""The tables, charts and maps that show a master plan."""

VIEWS = ()
