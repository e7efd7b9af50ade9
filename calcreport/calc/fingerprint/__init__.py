"""A calc's content and its digests.

Stored sign-offs rest on every form in this package. Never change one: add a scheme.
"""
