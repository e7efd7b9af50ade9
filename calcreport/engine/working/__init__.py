"""The printed lines, and the rest of what goes into the Record."""
