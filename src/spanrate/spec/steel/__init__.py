"""AASHTO LRFD section 6 (7th edition) for I-sections, in kip, inch and ksi."""
