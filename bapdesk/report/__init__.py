"""What runs mean, as figures and tables. Nothing here draws."""
