"""The workbench: a dock that leads from a network to a report."""
