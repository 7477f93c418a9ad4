"""What we know, as text, and the vocabulary that every other package speaks."""
