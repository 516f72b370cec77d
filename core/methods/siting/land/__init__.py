"""Where a tank may stand, what its plot costs, and places away from the junctions."""
