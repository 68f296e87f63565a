import pyomo.environ as pyo
import pyomo.kernel as pmo
import pytest
from pyomo import mpec
from pyomo.contrib.solver.common.factory import SolverFactory


def classic(model):
    return pyo.SolverFactory("ossbba").solve(model).problem.upper_bound


def contrib(model):
    return SolverFactory("ossbba").solve(model).incumbent_objective


@pytest.fixture
def saddle():
    """The product of x and y is least at (2, -3)."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(-1, 2))
    model.y = pyo.Var(bounds=(-3, 1))
    model.z = pyo.Var(bounds=(-10, 10))
    return model


@pytest.mark.parametrize("solve", [classic, contrib])
@pytest.mark.parametrize(
    ("term", "worth"),
    [
        (lambda m: 0 * m.z, 0),
        (lambda m: 0 * m.x * m.z + 0 * m.z * m.z, 0),
        (lambda m: m.off * m.z + m.z**m.off, 1),
        (lambda m: m.off * pyo.log(m.z - 1) + 2, 2),
    ],
    ids=["zero coefficient", "zero row", "fixed at zero", "undefined"],
)
def test_variable_without_effect_needs_no_value(saddle, solve, term, worth):
    saddle.off = pyo.Var()
    saddle.off.fix(0)
    saddle.cost = pyo.Objective(expr=saddle.x * saddle.y + term(saddle))
    assert solve(saddle) == pytest.approx(worth - 6)
    assert (saddle.x.value, saddle.z.value) == (pytest.approx(2), None)


@pytest.mark.parametrize("solve", [classic, contrib])
@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_reduced_costs_are_rates_in_either_sense(saddle, solve, sense):
    saddle.row = pyo.Constraint(expr=saddle.z - saddle.x >= 1)
    saddle.cost = pyo.Objective(expr=sense * (2 * saddle.x * saddle.y + saddle.z), sense=sense)
    saddle.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solve(saddle)
    assert [saddle.rc[v] for v in (saddle.x, saddle.y, saddle.z)] == pytest.approx([-5 * sense, 4 * sense, 0])


def test_reduced_costs_from_the_solution_loader(saddle):
    saddle.cost = pyo.Objective(expr=saddle.x * saddle.y)
    loader = SolverFactory("ossbba").solve(saddle, load_solutions=False).solution_loader
    assert list(loader.get_reduced_costs([saddle.y]).values()) == pytest.approx([2])


def test_reduced_costs_of_a_kernel_model():
    block = pmo.block()
    block.x = pmo.variable(lb=-1, ub=2)
    block.cost = pmo.objective(-(block.x**2))
    block.rc = pmo.suffix(direction=pmo.suffix.IMPORT)
    classic(block)
    assert block.rc[block.x] == pytest.approx(-4)


@pytest.mark.parametrize("solve", [classic, contrib])
def test_ratios_roots_and_branches(saddle, solve):
    step = pyo.Expr_if(saddle.z >= 2, 0, 5)
    saddle.cost = pyo.Objective(expr=abs(saddle.z) + step + saddle.y / (saddle.x + 2) + pyo.sqrt(saddle.x + 1))
    assert solve(saddle) == pytest.approx(-1, abs=1e-3)


@pytest.mark.parametrize("solve", [classic, contrib])
def test_default_piecewise(saddle, solve):
    saddle.curve = pyo.Piecewise(saddle.z, saddle.x, pw_pts=[-1, 0, 1, 2], f_rule=[0, 4, 3, -2], pw_constr_type="EQ")
    saddle.middle = pyo.Constraint(expr=saddle.x == 0.5)
    saddle.cost = pyo.Objective(expr=saddle.z)
    assert solve(saddle) == pytest.approx(3.5)


@pytest.mark.parametrize("solve", [classic, contrib])
def test_complementarity(saddle, solve):
    saddle.either = mpec.Complementarity(expr=mpec.complements(saddle.x >= 0, saddle.y >= 0))
    saddle.cost = pyo.Objective(expr=-saddle.x - saddle.y)
    pyo.TransformationFactory("mpec.nl").apply_to(saddle)
    assert solve(saddle) == pytest.approx(-2)


@pytest.fixture
def knapsack():
    """Two of three items fit, so the best three choices are worth 12, 11 and 9."""
    model = pyo.ConcreteModel()
    model.take = take = pyo.Var(range(3), domain=pyo.Binary)
    model.room = pyo.Constraint(expr=sum(take.values()) <= 2)
    model.worth = pyo.Objective(expr=7 * take[0] + 5 * take[1] + 4 * take[2], sense=pyo.maximize)
    return model


def test_classic_pool_is_the_models_list_of_solutions(knapsack):
    pyo.SolverFactory("ossbba").solve(knapsack, options={"poolsize": 3})
    assert pyo.value(knapsack.worth) == 12
    worths = []
    for place in range(len(knapsack.solutions)):
        knapsack.solutions.select(place)
        worths.append(pyo.value(knapsack.worth))
    assert worths == [12, 11, 9]


def test_contrib_pool_is_in_the_solution_loader(knapsack, tmp_path):
    for options in ({"poolsize": 3}, {"poolsize": 3, "solutionstub": tmp_path / "a plan"}):
        loader = SolverFactory("ossbba").solve(knapsack, solver_options=options).solution_loader
        assert pyo.value(knapsack.worth) == 12
        worths = []
        for name in loader.get_solution_ids():
            loader.solution(name).load_solution()
            worths.append(pyo.value(knapsack.worth))
        assert worths == [12, 11, 9]
        assert loader.get_vars()[knapsack.take[0]] == 1
    assert (tmp_path / "a plan3.sol").exists()


def test_each_interface_goes_on_from_the_others_checkpoint(hard_model, tmp_path):
    options = {"checkpoint": tmp_path / "my search", "nodelim": 20, "provider": "spatial", "disable": "semidefinite"}
    first = pyo.SolverFactory("ossbba").solve(hard_model, options=options)
    second = SolverFactory("ossbba").solve(
        hard_model, solver_options=options, raise_exception_on_nonoptimal_result=False
    )
    assert "(20 nodes)" in first.solver.message
    assert "(40 nodes)" in second.extra_info.solver_message


def test_kernel_model_gets_the_best_of_a_pool():
    model = pmo.block()
    model.x = pmo.variable(domain=pmo.Integers, lb=0, ub=3)
    model.worth = pmo.objective(model.x, sense=pmo.maximize)
    pyo.SolverFactory("ossbba").solve(model, options={"poolsize": 3})
    assert model.x.value == 3
