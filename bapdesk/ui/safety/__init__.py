"""What keeps the work through a crash."""
