"""An attached PDF, read as the drawings that its pages show and nothing else."""
