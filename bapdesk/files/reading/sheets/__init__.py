"""Tables to the parts of a scenario: vessels, berths, closures, service times and rules."""
