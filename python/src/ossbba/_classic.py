"""The solver behind ``pyomo.environ.SolverFactory("ossbba")``."""

from __future__ import annotations

import math
import re
import sys
import tempfile
import time
from typing import Any

from pyomo.common.collections import Bunch
from pyomo.common.errors import ApplicationError
from pyomo.common.tempfiles import TempfileManager
from pyomo.core.kernel.block import IBlock
from pyomo.opt import SolutionStatus, SolverResults, SolverStatus
from pyomo.solvers.plugins.solvers.ASL import ASL

from ossbba_command import command

from . import _process
from ._answer import NUMERICAL_TROUBLE, Answer


class ClassicOssbba(ASL):
    """Pyomo's generic AMPL interface, with what that loses put back: time limits, bounds, endings and names.

    It extends that interface, and not Pyomo's wrapper for new solvers, because the wrapper keeps one call's time limit
    and options for the next, raises on an infeasible model, and takes neither ``logfile`` nor ``suffixes``.
    """

    def __init__(self, **kwds: Any) -> None:
        super().__init__(type="ossbba", **kwds)
        self.options.solver = "ossbba"
        self._metasolver = False

    def available(self, exception_flag: bool = False) -> bool:
        try:
            _process.version(self._user_executable)
        except ApplicationError:
            if exception_flag:
                raise
            return False
        return True

    def warm_start_capable(self) -> bool:
        """The values that the variables have are always sent as a start point."""
        return True

    def _default_executable(self) -> str:
        return command()[-1]

    def _get_version(self) -> tuple[int, ...] | None:
        return _process.version(self._user_executable) if self.available() else None

    def _presolve(self, *args: Any, **kwds: Any) -> None:
        self._model: Any = None if isinstance(args[0], str) else args[0]
        kwds.pop("warmstart", None)
        if self._model is not None:
            kwds.setdefault("symbolic_solver_labels", True)
        super()._presolve(*args, **kwds)

    def _apply_solver(self) -> Bunch:
        try:
            return super()._apply_solver()
        except BaseException:
            TempfileManager.pop(remove=not self._keepfiles)
            raise

    def _execute_command(self, _: Bunch) -> tuple[int, str]:
        options = {key: value for key, value in self.options.items() if key != "solver"}
        if self._timelimit is not None:
            options["timelim"] = self._timelimit
        start = time.perf_counter()
        streams = [sys.stdout] if self._tee else []
        with tempfile.TemporaryDirectory() as folder:
            stub = _process.pool_stub(options, folder)
            log = _process.solve(self._user_executable, self._problem_files[0], options, streams)
            self._answer = Answer.read(self._soln_file)
            self._alternatives = self._answer.alternatives(stub)
        self._last_solve_time = time.perf_counter() - start
        return 0, log

    def _postsolve(self) -> SolverResults:
        results = super()._postsolve()
        self._model = None
        if self._load_solutions and results.solver.status == SolverStatus.error:
            # Pyomo would raise the same kind of error next, without saying why.
            raise ValueError(results.solver.message)
        return results

    def process_output(self, rc: int) -> SolverResults:
        results = super().process_output(rc)
        answer = self._answer
        results.solver.name = "ossbba"
        results.solver.message = answer.sol.message
        results.solver.termination_condition = answer.ending.classic
        if answer.sol.solve_code == NUMERICAL_TROUBLE:  # the point and the bound are still good
            results.solver.status = SolverStatus.warning
            solution = _add_point(results, answer, SolutionStatus.bestSoFar)
            if self._wants("dual"):
                solution.constraint.update({f"c{i}": {"Dual": y} for i, y in enumerate(answer.sol.duals)})
        if not answer.sol.primals:
            results.solution.clear()
        if len(results.solution) and self._wants("rc"):
            for j, rate in answer.reduced_costs.items():
                results.solution(0).variable[f"v{j}"]["rc"] = rate
        if self._alternatives and not isinstance(self._model, IBlock):  # a kernel model takes only one
            best = results.solution(0)
            results.solution.clear()
            for alternative in self._alternatives:
                _add_point(results, alternative, SolutionStatus.feasible)
            results.solution.insert(best)  # Pyomo's solution(k) is at k - 1, so solution(0) is the last
        if self._model is not None and not answer.failed:
            self._set_bounds(results.problem, answer)
        return results

    def _wants(self, suffix: str) -> bool:
        """Pyomo takes the suffixes that are asked for as patterns."""
        return any(re.match(pattern, suffix) for pattern in self._suffixes)

    def _set_bounds(self, problem: Any, answer: Answer) -> None:
        kernel = isinstance(self._model, IBlock)
        symbol_maps = getattr(self._model, "._symbol_maps") if kernel else self._model.solutions.symbol_map
        symbols = symbol_maps[self._smap_id].bySymbol
        objective = symbols.get(f"o{answer.sol.objno}")
        if objective is None:
            return
        value = answer.objective(objective, (symbols[f"v{j}"] for j in range(len(answer.sol.primals))))
        worst = objective.sense * math.inf
        sides = [-worst if answer.bound is None else answer.bound, worst if value is None else value]
        problem.sense = objective.sense
        problem.lower_bound, problem.upper_bound = sides if objective.is_minimizing() else reversed(sides)


def _add_point(results: SolverResults, answer: Answer, status: SolutionStatus) -> Any:
    solution = results.solution.add()
    solution.status = status
    solution.variable.update({f"v{j}": {"Value": x} for j, x in enumerate(answer.sol.primals)})
    return solution
