"""Peer review: what a calc holds, its fingerprint, who signed it, and what has changed."""
