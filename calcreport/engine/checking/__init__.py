"""Checks and their margins, comparisons, and the flags that a calc raises."""
