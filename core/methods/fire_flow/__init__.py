"""The fire-flow command."""
