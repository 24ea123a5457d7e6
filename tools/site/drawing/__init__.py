"""The pictures: the still figures, and the live boards."""
