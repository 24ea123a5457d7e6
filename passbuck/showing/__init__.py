"""Results as tables, CSV, JSON and drawings."""
