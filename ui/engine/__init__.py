"""Sets up the engine's own Python environment, and runs the engine in it."""
