"""NumPy's and SciPy's routines as an outside solver: one job a line in, one answer a line out."""
