"""The design command."""
