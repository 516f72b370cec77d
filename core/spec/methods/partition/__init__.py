"""The partition command."""
