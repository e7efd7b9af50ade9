"""Matching equations to unknowns, ordering them, and finding which inputs are missing."""
