"""EPANET in memory, energy, and the check of a run against the limits."""
