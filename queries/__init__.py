"""Typed questions to the store."""
