"""Seals: PAdES signatures on a PDF. Only `adding`, `certificates` and `checking` need pyHanko."""
