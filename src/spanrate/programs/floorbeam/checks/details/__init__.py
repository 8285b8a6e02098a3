"""The specification checks that no rating depends on."""
