"""EPANET in memory: one simulator of load cases, its guards, the energy bill, water quality."""
