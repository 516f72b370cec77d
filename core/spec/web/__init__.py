"""The report as one web page that needs nothing else. The engine and QGIS both write it."""
