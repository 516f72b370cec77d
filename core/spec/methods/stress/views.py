"""The tables, charts and maps that show a stress test."""

VIEWS = ()
