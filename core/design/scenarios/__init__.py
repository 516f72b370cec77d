"""Turns a scenario of the study into changes to the network."""
