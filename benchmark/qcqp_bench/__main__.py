"""Measures ossbba beside SCIP and CPLEX, and hunts for wrong answers. Exit status 1 means that one was found."""

import argparse
import sys

from . import compare, differential, plot, replay


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmark/run", description=__doc__)
    tasks = parser.add_subparsers(required=True, metavar="TASK")
    for name, module in {"compare": compare, "plot": plot, "differential": differential, "replay": replay}.items():
        task = tasks.add_parser(name, help=module.__doc__, description=module.__doc__)
        module.declare(task)
        task.set_defaults(run=module.run)
    args = parser.parse_args()
    try:
        return int(args.run(args))
    except (OSError, ValueError) as error:
        parser.exit(2, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    sys.exit(main())
