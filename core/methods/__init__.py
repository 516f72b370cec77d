"""The questions Standpipe answers. Each answer is a set of changes to a network."""
