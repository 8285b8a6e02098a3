"""Load effects. `strip` holds all that no truck changes; `live` rolls trucks over it."""
