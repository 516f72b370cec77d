"""What the engine and the plugin share. Standard library only, and Python 3.9 for old QGIS."""

VERSION = "0.1.0"
