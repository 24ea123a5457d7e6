"""The examples that a reader can run in the page."""
