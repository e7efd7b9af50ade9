"""From a spec and its methods to one flat, dimension-checked system of equations."""
