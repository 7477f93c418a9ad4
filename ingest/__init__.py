"""The ways in: guides to printed tables, tables to the store, users' files to the store."""
