"""The berth chart: one drawing routine for the screen, images and paper."""
