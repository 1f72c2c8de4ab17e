"""A berth planner for container terminals."""
