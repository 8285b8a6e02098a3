"""Reinforced concrete: AASHTO LRFD section 5, 9th edition. Kip, in and ksi."""
