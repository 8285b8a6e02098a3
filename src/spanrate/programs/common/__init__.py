"""What all programs share: commands, report parts and the Program protocol."""
