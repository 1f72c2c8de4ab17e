"""Scenarios, plans, the rules and the cost, in plain Python."""
