"""The stress command."""
