"""Choosing a material."""
