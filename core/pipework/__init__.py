"""Sizes and routes pipes for given flows: what the methods that size pipes share."""
