"""These tests are for the installed package."""

import random

import pyomo.environ as pyo
import pytest

import ossbba  # noqa: F401


@pytest.fixture
def model():
    """The farthest point of a triangle: (3, 0) with value 9, while (0, 2) is a local optimum."""
    model = pyo.ConcreteModel()
    model.width = pyo.Var(bounds=(0, None), initialize=0)
    model.height = pyo.Var(bounds=(0, None), initialize=2)
    model.edge = pyo.Constraint(expr=2 * model.width + 3 * model.height <= 6)
    model.square = pyo.Expression(expr=model.width**2 + model.height**2)
    model.reach = pyo.Objective(expr=model.square, sense=pyo.maximize)
    return model


@pytest.fixture
def hard_model():
    """A market split: any choice is feasible, but bounds stay at 0 until most of 2^100 choices have been tried."""
    draw, n = random.Random(2), 100
    model = pyo.ConcreteModel()
    model.x = x = pyo.Var(range(n), domain=pyo.Binary)
    shares = [sum(draw.uniform(0, 99) * (x[j] - 0.5) for j in range(n)) for _ in range(12)]
    model.cost = pyo.Objective(expr=sum(share**2 for share in shares))
    return model


@pytest.fixture
def stand_in(tmp_path):
    """Makes a command that gives the triangle a chosen ending, and prints its arguments."""

    def make(code, point=(0, 2), bound=12):
        primals = "".join(f"{value}\n" for value in point)
        sol = f"a message: as written\n\nOptions\n3\n1\n1\n0\n1\n0\n2\n{len(point)}\n{primals}objno 0 {code}\n"
        (tmp_path / "answer").write_text(f"{sol}suffix 7 1 10 0 0\nbestbound\n0 {bound}\n")
        script = tmp_path / "stand in"
        script.write_text(
            '#!/bin/sh\nif [ "$1" = -v ]; then echo stand-in 1.2.3; exit; fi\n'
            'printf "[%s]" "$@"\ncp "$(dirname "$0")/answer" "${1%.nl}.sol"\n'
        )
        script.chmod(0o755)
        return str(script)

    return make
