"""Standard rings, their tolerances and their inspection."""
