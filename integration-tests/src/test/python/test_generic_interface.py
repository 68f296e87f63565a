"""Pyomo's generic AMPL interface, with nothing of ours imported, drives the ossbba command on the PATH."""

import random

import pyomo.environ as pyo
import pytest
from pyomo.common.errors import ApplicationError
from pyomo.opt import TerminationCondition


@pytest.fixture
def solver():
    solver = pyo.SolverFactory("asl:ossbba")
    assert solver.available()
    return solver


@pytest.fixture
def model():
    """A triangle with corners (0, 0), (3, 0) and (0, 2), and no objective yet."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0, None), initialize=0)
    model.y = pyo.Var(bounds=(0, None), initialize=2)
    model.edge = pyo.Constraint(expr=2 * model.x + 3 * model.y <= 6)
    model.bestbound = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return model


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_leaves_a_local_optimum_and_returns_bound_and_dual(solver, model, sense):
    model.goal = pyo.Objective(expr=sense * (1 - model.x**2 - model.y**2), sense=sense)
    assert solver.solve(model).solver.termination_condition == TerminationCondition.optimal
    assert (model.x.value, model.y.value) == pytest.approx((3, 0), abs=1e-4)
    assert -8.001 <= sense * model.bestbound[model.goal] <= -8 + 1e-9
    # With the edge at b the optimum is 1 - b^2 / 4.
    assert model.dual[model.edge] == pytest.approx(sense * -3, rel=1e-3)


def test_infeasible(solver, model):
    model.goal = pyo.Objective(expr=model.x * model.y)
    model.disc = pyo.Constraint(expr=(model.x - 3) ** 2 + (model.y - 3) ** 2 <= 1)
    assert solver.solve(model).solver.termination_condition == TerminationCondition.infeasible


def test_unbounded(solver, model):
    model.edge.set_value(model.x - model.y <= 1)
    model.goal = pyo.Objective(expr=-model.x * model.y)
    assert solver.solve(model).solver.termination_condition == TerminationCondition.unbounded


def test_time_limit_returns_the_best_point_and_bound(solver):
    """A market split, whose bound stays at 0 until most of 2^100 choices have been tried, on any machine."""
    draw, n = random.Random(1), 100
    model = pyo.ConcreteModel()
    model.x = x = pyo.Var(range(n), domain=pyo.Binary)
    shares = [sum(draw.uniform(0, 99) * (x[j] - 0.5) for j in range(n)) for _ in range(12)]
    model.goal = pyo.Objective(expr=sum(share**2 for share in shares))
    model.bestbound = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = solver.solve(model, options={"timelim": 4})
    assert results.solver.id == 402
    assert -1 < model.bestbound[model.goal] < pyo.value(model.goal)


def test_refusal_names_the_operator(solver, model):
    model.goal = pyo.Objective(expr=pyo.sin(model.x))
    results = solver.solve(model, load_solutions=False)
    assert results.solver.id == 500
    assert "sin" in results.solver.message


def test_misspelt_option_is_an_error_with_a_suggestion(solver, model, caplog):
    with pytest.raises(ApplicationError):
        solver.solve(model, options={"mipgapp": 0.1})
    assert "mipgap" in caplog.text.replace("mipgapp", "")


def test_duals_of_bounds_come_as_suffixes(solver, model):
    model.goal = pyo.Objective(expr=-(model.x**2) - model.y**2)
    model.lower_bound_duals = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver.solve(model)
    # With y at least b the optimum is -(3 - 1.5 b)^2 - b^2.
    assert (model.lower_bound_duals[model.x], model.lower_bound_duals[model.y]) == pytest.approx((0, 9), rel=1e-3)
