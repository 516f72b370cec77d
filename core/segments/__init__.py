"""Cuts a network into segments at its pumping stations."""
