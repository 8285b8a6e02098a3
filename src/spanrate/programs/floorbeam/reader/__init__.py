"""From a deck's commands to the floorbeam: the rules between commands, and symmetry."""
