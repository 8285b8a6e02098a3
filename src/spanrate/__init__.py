"""Bridge load rating from PennDOT-style input decks."""
