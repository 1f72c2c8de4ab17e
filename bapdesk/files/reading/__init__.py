"""Files in: `formats` → `tables` → `sheets` → a scenario. The door is `read`."""
