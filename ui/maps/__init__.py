"""Loads networks and results as styled groups of layers."""
