"""How pumps and tanks are worked: what the methods that set controls share."""
