"""A guide's text to its tables as printed."""
