"""Dimensioned sections and the printable report."""
