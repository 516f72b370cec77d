"""A master plan: pipes, tanks, pumps and their operation, decided together."""
