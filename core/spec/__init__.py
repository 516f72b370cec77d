"""What the engine and the plugin share. Standard library only, and Python 3.9, as QGIS may be old."""

VERSION = "0.1.0"
