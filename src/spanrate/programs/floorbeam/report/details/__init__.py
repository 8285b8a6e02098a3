"""Tables of the specification checks that no rating depends on."""
