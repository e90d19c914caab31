"""A stand-in for the CUDA driver: the translation of PTX to C, and the model of a card's time."""
