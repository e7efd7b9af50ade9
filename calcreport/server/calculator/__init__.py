"""The calculator: its form is turned into a spec, which is then worked like any other."""
