"""The rating equation and the choice of the governing rating."""
