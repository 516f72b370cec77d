"""Layers and .inp files to a checked WNTR model, and back."""
