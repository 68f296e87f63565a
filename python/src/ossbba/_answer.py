"""What a .sol file means, for both of Pyomo's interfaces."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pyomo.contrib.solver.common.results import TerminationCondition
from pyomo.contrib.solver.solvers.asl_sol_reader import ASLSolFileData, parse_asl_sol_file
from pyomo.core.expr import replace_expressions, value
from pyomo.opt import TerminationCondition as Classic

NUMERICAL_TROUBLE = 550


@dataclass(frozen=True)
class Ending:
    contrib: TerminationCondition
    classic: Classic


_LIMIT = Ending(TerminationCondition.iterationLimit, Classic.maxIterations)
_TIME = Ending(TerminationCondition.maxTimeLimit, Classic.maxTimeLimit)
_INTERRUPT = Ending(TerminationCondition.interrupted, Classic.userInterrupt)
_TARGET = Ending(TerminationCondition.objectiveLimit, Classic.minFunctionValue)
_MEMORY = Ending(TerminationCondition.interrupted, Classic.resourceInterrupt)
_FAILURE = Ending(TerminationCondition.error, Classic.internalSolverError)
_BY_CODE = {
    **dict.fromkeys([401, 471], _INTERRUPT),
    **dict.fromkeys([402, 472], _TIME),
    **dict.fromkeys([405, 475], _TARGET),
    **dict.fromkeys([410, 480], _MEMORY),
    450: Ending(TerminationCondition.infeasibleOrUnbounded, Classic.infeasibleOrUnbounded),
    NUMERICAL_TROUBLE: Ending(TerminationCondition.error, Classic.other),
}
_BY_HUNDRED = {
    0: Ending(TerminationCondition.convergenceCriteriaSatisfied, Classic.optimal),
    2: Ending(TerminationCondition.provenInfeasible, Classic.infeasible),
    3: Ending(TerminationCondition.unbounded, Classic.unbounded),
    4: _LIMIT,
}


@dataclass(frozen=True)
class Answer:
    sol: ASLSolFileData

    @staticmethod
    def read(path: str) -> Answer:
        with open(path, encoding="utf-8") as file:
            return Answer(parse_asl_sol_file(file))

    @property
    def ending(self) -> Ending:
        return _BY_CODE.get(self.sol.solve_code) or _BY_HUNDRED.get(self.sol.solve_code // 100, _FAILURE)

    @property
    def optimal(self) -> bool:
        return self.ending is _BY_HUNDRED[0]

    @property
    def failed(self) -> bool:
        """Whether the model was refused or the solver broke down, so that there is no verdict and no bound."""
        return self.ending is _FAILURE

    @property
    def bound(self) -> float | None:
        bound: float | None = self.sol.problem_suffixes.get("bestbound")
        return bound

    @property
    def pool_size(self) -> int:
        return int(self.sol.problem_suffixes.get("nsol", 0))

    def alternatives(self, stub: str) -> list[Answer]:
        """The points of the pool after the first, from the files of that solutionstub."""
        return [Answer.read(f"{stub}{number}.sol") for number in range(2, self.pool_size + 1)]

    @property
    def reduced_costs(self) -> dict[int, float]:
        """The dual of each variable's active bound, by its place in the .nl file. Empty if the point has no duals."""
        lower, upper = (self.sol.var_suffixes.get(f"{side}_bound_duals", {}) for side in ("lower", "upper"))
        return {j: lower.get(j, 0.0) + upper.get(j, 0.0) for j in sorted({*lower, *upper})}

    def objective(self, objective: Any, variables: Iterable[Any]) -> float | None:
        """The value at the point, if there is one, found without touching the model. Variables are in .nl order."""
        if not self.sol.primals:
            return None
        # The solver's figure comes first: Pyomo cannot evaluate 0*z, whose z is not in the file and may have no value.
        stated = re.search(r"; objective (\S+)\.(?!\S)", self.sol.message)
        if stated:
            return float(stated[1])
        point = {id(variable): number for variable, number in zip(variables, self.sol.primals, strict=True)}
        return float(value(replace_expressions(objective.expr, point, remove_named_expressions=True)))
