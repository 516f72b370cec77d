"""The QGIS side. Of the engine it imports core.spec alone, and it runs on Python 3.9."""
