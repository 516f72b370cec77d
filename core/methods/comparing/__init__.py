"""The compare command: the user's own scenarios, beside the network as it is."""
