"""The solver behind ``pyomo.contrib.solver``'s ``SolverFactory("ossbba")``."""

from __future__ import annotations

import datetime
import os
import tempfile
import time
from contextlib import nullcontext
from typing import Any

from pyomo.common.config import ConfigValue, Path
from pyomo.common.errors import ApplicationError, InfeasibleConstraintException
from pyomo.contrib.solver.common.base import Availability, SolverBase
from pyomo.contrib.solver.common.config import BranchAndBoundConfig
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.solution_loader import NoSolutionSolutionLoader
from pyomo.contrib.solver.common.util import NoOptimalSolutionError, NoSolutionError
from pyomo.contrib.solver.solvers.asl_sol_reader import ASLSolFileSolutionLoader
from pyomo.core.staleflag import StaleFlagManager
from pyomo.repn.plugins.nl_writer import NLWriter, NLWriterInfo

from . import _process
from ._answer import Answer

_OPTION_NAMES = {"time_limit": "timelim", "threads": "threads", "rel_gap": "mipgap", "abs_gap": "mipgapabs"}


class _Config(BranchAndBoundConfig):
    def __init__(self, *args: Any, **kwds: Any) -> None:
        super().__init__(*args, **kwds)
        self.declare("executable", ConfigValue(domain=Path(), description="A command to run in place of the packaged."))
        self.get("symbolic_solver_labels").set_default_value(True)
        self.get("symbolic_solver_labels").reset()


class _PoolLoader(ASLSolFileSolutionLoader):
    """Loads any point of the pool. The best has the id None, as a lone point has in Pyomo, and the others 1, 2, ..."""

    def __init__(self, pool: list[Answer], written: NLWriterInfo, model: Any) -> None:
        super().__init__(pool[0].sol, written, model)
        self._pool = pool
        self._id: int | None = None

    def get_number_of_solutions(self) -> int:
        return len(self._pool)

    def get_solution_ids(self) -> list[int | None]:
        return [None, *range(1, len(self._pool))]

    def _set_solution_id(self, solution_id: int | None) -> int | None:
        if solution_id not in (0, *self.get_solution_ids()):
            raise ValueError(f"there is no solution {solution_id!r}; the ids are {self.get_solution_ids()}")
        previous, self._id = self._id, solution_id
        self._sol_data = self._pool[solution_id or 0].sol
        return previous


class Ossbba(SolverBase):
    """Proves the global optimum of a quadratic program, convex or not."""

    CONFIG = _Config()

    def available(self) -> Availability:
        return Availability.NotFound if self.version() is None else Availability.FullLicense

    def version(self) -> tuple[int, ...] | None:
        try:
            return _process.version(self.config.executable)
        except ApplicationError:
            return None

    def solve(self, model: Any, **kwds: Any) -> Results:
        start = time.perf_counter()
        config = self.config(value=kwds, preserve_implicit=True)
        results = Results()
        results.timing_info.start_timestamp = datetime.datetime.now(datetime.timezone.utc)
        results.solver_name, results.solver_version = self.name, _process.version(config.executable)
        results.solver_config = config
        results.solution_status = SolutionStatus.noSolution
        StaleFlagManager.mark_all_as_stale()
        if config.working_dir:
            os.makedirs(config.working_dir, exist_ok=True)
        kept = config.working_dir and nullcontext(tempfile.mkdtemp(prefix="ossbba-", dir=config.working_dir))
        with kept or tempfile.TemporaryDirectory() as folder:
            _fill(results, model, config, os.path.join(folder, "model"))
        results.timing_info.wall_time = time.perf_counter() - start
        message = results.extra_info.solver_message
        if results.solution_status == SolutionStatus.noSolution:
            results.solution_loader = NoSolutionSolutionLoader(model, message)
        if config.raise_exception_on_nonoptimal_result and results.solution_status != SolutionStatus.optimal:
            raise NoOptimalSolutionError(f"{message}\n{NoOptimalSolutionError.default_message}")
        if config.load_solutions:
            if results.solution_status == SolutionStatus.noSolution:
                raise NoSolutionError(message)
            results.solution_loader.load_solution()
        return results


def _fill(results: Results, model: Any, config: _Config, stub: str) -> None:
    try:
        written = _write(model, stub, config.symbolic_solver_labels)
    except InfeasibleConstraintException as reason:
        results.termination_condition = TerminationCondition.provenInfeasible
        results.extra_info.solver_message = str(reason)
        return
    if not written.variables:
        results.termination_condition = TerminationCondition.emptyModel
        results.extra_info.solver_message = "The model has no free variable in an objective or a constraint."
        return
    options = config.solver_options.value()
    options |= {option: config[name] for name, option in _OPTION_NAMES.items() if config[name] is not None}
    pool_stub = _process.pool_stub(options, os.path.dirname(stub))
    results.solver_log = _process.solve(config.executable, stub + ".nl", options, config.tee)
    answer = Answer.read(stub + ".sol")
    results.termination_condition = answer.ending.contrib
    results.extra_info.solver_message = answer.sol.message
    if answer.sol.primals:
        results.solution_status = SolutionStatus.optimal if answer.optimal else SolutionStatus.feasible
        answer.sol.var_suffixes["rc"] = answer.reduced_costs
        results.solution_loader = _PoolLoader([answer, *answer.alternatives(pool_stub)], written, model)
    if 0 <= answer.sol.objno < len(written.objectives) and not answer.failed:
        results.incumbent_objective = answer.objective(written.objectives[answer.sol.objno], written.variables)
        results.objective_bound = answer.bound


def _write(model: Any, stub: str, names: bool) -> NLWriterInfo:
    """With neither presolve nor scaling, so that tolerances, duals and messages are about the user's own model."""
    with (
        open(stub + ".nl", "w", newline="\n", encoding="utf-8") as nl,
        open(stub + ".row", "w", encoding="utf-8") if names else nullcontext() as rows,
        open(stub + ".col", "w", encoding="utf-8") if names else nullcontext() as columns,
    ):
        return NLWriter().write(
            model, nl, rows, columns, symbolic_solver_labels=names, linear_presolve=False, scale_model=False
        )
