"""A quadratic program as arrays, evaluated at a point by code that shares nothing with the solver."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import scipy.sparse as sp

ROUNDING = 1e-13
MOST_CANCELLED = 1e-2  # the largest allowance for terms that cancel; past it, a value is computed exactly


@dataclass
class Function:
    """x'Qx + c'x + k, with Q upper triangular and both Q and the row vector c sparse."""

    Q: sp.coo_array
    c: sp.coo_array
    k: float = 0.0

    @staticmethod
    def of(Q: np.ndarray | sp.sparray | None, c: np.ndarray | sp.sparray, k: float = 0.0) -> Function:
        row = sp.coo_array(c.reshape(1, -1).astype(float))
        full = sp.coo_array((row.shape[1],) * 2) if Q is None else sp.coo_array(Q)
        upper = sp.coo_array(sp.triu(full) + sp.triu(full.T, 1))
        upper.eliminate_zeros()
        return Function(upper, row, float(k))

    def terms_at(self, x: np.ndarray) -> np.ndarray:
        products = self.Q.data * x[self.Q.row] * x[self.Q.col]
        terms: np.ndarray = np.concatenate([products, self.c.data * x[self.c.col], [self.k]])
        return terms

    def __call__(self, x: np.ndarray) -> float:
        terms = self.terms_at(x)
        return self._exactly(x) if MOST_CANCELLED < ROUNDING * np.abs(terms).sum() < np.inf else float(terms.sum())

    def _exactly(self, x: np.ndarray) -> float:
        products = zip(self.Q.data, x[self.Q.row], x[self.Q.col], strict=True)
        linear = zip(self.c.data, x[self.c.col], strict=True)
        return float(
            sum(Fraction(q) * Fraction(a) * Fraction(b) for q, a, b in products)
            + sum(Fraction(c) * Fraction(a) for c, a in linear)
            + Fraction(self.k)
        )

    def allowance(self, x: np.ndarray) -> float:
        """How much of the value at x rounding may account for. A point cannot buy more by lying far out."""
        return min(ROUNDING * float(np.abs(self.terms_at(x)).sum()), MOST_CANCELLED + ROUNDING * abs(self(x)))

    def symmetric(self) -> np.ndarray:
        dense: np.ndarray = ((self.Q + self.Q.T) / 2).toarray()
        return dense


@dataclass
class Model:
    objective: Function
    maximise: bool
    rows: list[tuple[float, Function, float]]
    lower: np.ndarray
    upper: np.ndarray
    integer: np.ndarray

    @property
    def n(self) -> int:
        return len(self.lower)

    @property
    def sign(self) -> int:
        """The factor that makes the objective one to minimise."""
        return -1 if self.maximise else 1

    def violation(self, x: np.ndarray) -> float:
        """The worst miss of a bound, an integer or a row, beyond its rounding allowance."""
        if not np.isfinite(x).all():
            return np.inf
        worst = (np.maximum(self.lower - x, x - self.upper) - ROUNDING * np.abs(x)).max(initial=0.0)
        worst = max(worst, np.abs(x - np.round(x))[self.integer].max(initial=0.0))
        for lower, body, upper in self.rows:
            value = body(x)
            worst = max(worst, max(lower - value, value - upper) - body.allowance(x))
        return float(worst)
