"""The Record, worded and arranged for the templates, so that they need compute nothing."""
