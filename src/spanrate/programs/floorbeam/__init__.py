"""Steel floorbeams, from FBLRFD decks."""
