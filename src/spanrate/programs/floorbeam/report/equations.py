"""The letters by which tables name the equation that gave a resistance."""

from collections.abc import Mapping

import numpy as np

from spanrate.report.document import Legend
from spanrate.spec.terms import Symbol, Term


def lettered(term: Term, letters: Mapping[str, str]) -> np.ndarray:
    """`letters` gives each equation's letter by its number."""
    assert isinstance(term.form, Symbol)
    return np.array([letters.get(branch.reference, "") for branch in term.form.branches])[
        term.chosen
    ]


def equation_legend(entries: Mapping[str, str]) -> Legend:
    return Legend("Resistance calculations:", [(f"{k}.", text) for k, text in entries.items()])
