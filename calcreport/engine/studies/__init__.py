"""Cases, sweeps, derivatives and uncertainty."""
