"""Users' own ratings, compounds and sizes to rows in the store."""
