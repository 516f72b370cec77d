"""Where a tank may stand, and what its land costs."""
