"""Engineering calculation sheets from a YAML spec."""
