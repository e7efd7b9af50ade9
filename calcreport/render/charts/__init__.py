"""Charts and sketches as plain SVG, in the sheet's fonts. Shape, not colour, tells things apart."""
