"""The slab report: tables, figures and calculation sheets."""
