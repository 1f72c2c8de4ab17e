"""The planning methods. Numba and HiGHS load only when a method runs."""
