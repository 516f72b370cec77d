"""The Processing algorithms: the only way into the engine from QGIS."""
