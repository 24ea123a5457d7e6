"""The code as the book shows it: fragments, their index and the API."""
