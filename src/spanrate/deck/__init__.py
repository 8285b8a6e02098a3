"""The deck language: grammar, parameter definitions and validation. Knows no engineering."""
