"""Introducing a method to its user: what it takes, a starter spec, and an explanation."""
