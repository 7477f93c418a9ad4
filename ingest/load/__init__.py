"""Printed tables, errata and prose rows to checked rows in the store."""
