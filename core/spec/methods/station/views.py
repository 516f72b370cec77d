"""The tables, charts and maps that show a pumping station's design."""

VIEWS = ()
