"""The store: its tables, its migrations, and opening and replacing its file."""
