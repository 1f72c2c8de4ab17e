"""Small parts that every panel uses. They know nothing of berths."""
