"""Catalogues, cost functions and the total annual expenditure (TAE)."""
