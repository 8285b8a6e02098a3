"""A document of tables and figures, and its text and PDF writers. Knows no bridge."""
