"""Section properties along the floorbeam. Heights are inches above the bottom of the steel."""
