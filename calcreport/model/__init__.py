"""A spec and its methods, as one flat system of equations whose dimensions are checked."""
