"""Many calcs at once: building them side by side, and their register."""
