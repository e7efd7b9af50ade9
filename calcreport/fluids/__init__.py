"""Looking up the properties of a named fluid."""
