"""SCOPE: a balancing tank at every junction, then pipe sizes by genetic search."""
