"""The commands that change nothing: check, convert and simulate."""
