"""The Record and its parts, and the state of a calc's review: plain frozen data."""
