"""The judge and the settling of disagreements must be able to convict."""

from dataclasses import replace

import numpy as np
import pytest

from qcqp_bench.cases import Case
from qcqp_bench.judge import fault_in
from qcqp_bench.model import Function, Model
from qcqp_bench.outcome import Outcome
from qcqp_bench.settle import settle, strict_scip
from qcqp_bench.shrink import shrink

BEST, LOCAL = np.array([3.0, 0]), np.array([0.0, 2])
RIGHT = Outcome("optimal", 0, BEST, -9.0)
FALSE_OPTIMUM = Outcome("optimal", 0, LOCAL, -4.0)
RECORD = Case("triangle", None, "optimal", -9.0, 1e-5)


@pytest.mark.parametrize(
    ("outcome", "fault"),
    [
        (FALSE_OPTIMUM, "passes the attained value"),
        (Outcome("limit", 0, None, -8.0), "passes the attained value"),
        (Outcome("optimal", 0, LOCAL, -9.0), "open gap"),
        (Outcome("optimal", 0, None, -9.0), "without a point"),
        (Outcome("limit", 0, BEST + 1e-5, -10.0), "violates"),
        (Outcome("infeasible", 0), "is optimal"),
        (Outcome("unbounded", 0, BEST, -np.inf, np.array([1.0, 0])), "leaves row 0"),
        (Outcome("unbounded", 0, BEST, -np.inf, np.array([-1.0, 0])), "crosses a bound"),
        (Outcome("overran", 0), "time limit"),
        (Outcome("failed", 0), "no usable answer"),
    ],
)
def test_wrong_answers(triangle, outcome, fault):
    assert fault in fault_in(outcome, triangle, RECORD)


@pytest.mark.parametrize("outcome", [RIGHT, Outcome("limit", 0, LOCAL, -12.0), Outcome("refused", 0)])
def test_right_and_unsolved_answers(triangle, outcome):
    assert not fault_in(outcome, triangle, RECORD, [BEST])


@pytest.mark.parametrize(
    ("ours", "theirs", "verdict"),
    [
        (RIGHT, RIGHT, "agreed"),
        (RIGHT, Outcome("limit", 0, LOCAL, -20.0), "unopposed"),
        (RIGHT, FALSE_OPTIMUM, "scip-wrong"),
        (RIGHT, Outcome("infeasible", 0), "scip-wrong"),
        (RIGHT, Outcome("unbounded", 0, LOCAL, -1e20), "unsettled"),
        (FALSE_OPTIMUM, RIGHT, "wrong"),
        (FALSE_OPTIMUM, Outcome("unbounded", 0, LOCAL, -1e20), "wrong"),
        (FALSE_OPTIMUM, Outcome("optimal", 0, BEST + 1e-7, -9.0), "wrong"),
        (Outcome("infeasible", 0), Outcome("unbounded", 0), "wrong"),
        (Outcome("no-optimum", 0, None, -np.inf), RIGHT, "unsettled"),
        (Outcome("limit", 0, LOCAL, -20.0), RIGHT, "unsolved"),
    ],
)
def test_points_settle_disagreements(triangle, ours, theirs, verdict):
    assert settle(triangle, ours, theirs, [], lambda: strict_scip(triangle, 10)).verdict == verdict


def test_point_that_needs_the_tolerance_convicts_nobody(triangle):
    model = replace(triangle, rows=[*triangle.rows, (3 + 1e-7, Function.of(None, np.array([1, 0])), np.inf)])
    finding = settle(model, Outcome("infeasible", 0), RIGHT, [BEST], lambda: strict_scip(model, 10))
    assert finding.verdict == "tolerance"


def test_ray_refutes_an_optimum(triangle):
    model = replace(triangle, rows=[])
    ours = Outcome("unbounded", 0, LOCAL, -np.inf, np.array([1.0, 0]))
    assert settle(model, ours, RIGHT, [], lambda: Outcome("limit", 0)).verdict == "scip-wrong"


def test_shrinking_keeps_only_what_the_fault_needs(triangle):
    small = shrink(triangle, lambda model: model.objective(LOCAL) < 0)
    assert (small.rows, small.objective.Q.row.tolist()) == ([], [1])


def test_a_point_buys_no_allowance_by_lying_far_out():
    difference = Function.of(None, np.array([1.0, -1.0]))
    free = np.full(2, np.inf)
    model = Model(difference, False, [(1.0, difference, np.inf)], -free, free, np.zeros(2, bool))
    assert model.violation(np.array([1e20, 1e20])) == pytest.approx(0.99)
