"""Files in: bytes → grids of cells → tables → mapped columns → a scenario. The door is `read`."""
