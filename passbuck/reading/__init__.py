"""Graphs from files and from typed text."""
