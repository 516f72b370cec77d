"""The printed report, as a QGIS print layout."""
