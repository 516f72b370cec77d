"""The declaration of each method."""
