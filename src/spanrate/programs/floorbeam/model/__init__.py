"""The floorbeam as its deck describes it, mirrored out to its whole length.

Positions along the floorbeam are in ft from the left support. Sizes within a section are in
inches, strengths in ksi, and loads in kip or kip/ft, downward positive.
"""
