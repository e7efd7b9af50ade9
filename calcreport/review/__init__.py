"""Peer review: who signed a calc, whether that holds, and what has changed."""
