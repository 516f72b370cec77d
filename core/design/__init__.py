"""Changes to a network, and their proof and price."""
