"""What builds, checks and measures the book. Not shipped in the wheel."""
