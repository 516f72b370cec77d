"""From any GIS layers to features that make a whole model."""
