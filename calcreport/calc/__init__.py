"""A spec worked out: its links followed, its library chosen, and its fingerprint taken."""
