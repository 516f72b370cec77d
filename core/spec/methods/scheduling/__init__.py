"""The schedule command."""
