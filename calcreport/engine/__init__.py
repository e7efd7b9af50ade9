"""Planning, solving and checking a Model, ending in an immutable Record."""
