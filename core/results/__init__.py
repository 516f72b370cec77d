"""The four result files."""
