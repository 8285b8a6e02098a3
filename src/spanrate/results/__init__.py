"""What every layer may hand up: messages, ratings and the result of a run."""
