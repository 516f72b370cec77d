"""The tables, charts and maps that show the network as it is."""

VIEWS = ()
