"""The site and optimise commands."""
