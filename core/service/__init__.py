"""The proof of the standard of service: runs beyond the design day, held to no worse."""
