"""The limits of a study, and the proof of a model against them."""
