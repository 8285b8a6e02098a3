"""A standard drawing's decks, from one template and a table of sizes and bars."""
