"""Remake the conformance cases from a copy of the paper: `make conformance`."""
