"""Times the command and its peers on the same cases, and checks each of our answers from the files alone."""

from __future__ import annotations

import argparse
import re
import tempfile
from pathlib import Path

from . import REPOSITORY, cases, command, judge, peers, results
from .nl import read_nl
from .results import OURS, Record


def declare(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("cases", nargs="+", metavar="SUITE", help="lowrank, frontier, beyond, scale, rank, size, examples, or a case")
    add("--only", default="", metavar="REGEX", help="only cases whose name matches")
    add("--limit", type=float, default=30.0, help="seconds for each run (default 30)")
    add("--threads", type=int, default=1, help="for each run (default 1)")
    add("--peers", nargs="*", choices=list(peers.PEERS), help="default: all that are installed; no name: none")
    add("--strategies", nargs="+", default=[], metavar="NAME", help="one run for each, in place of the default")
    add("--option", action="append", default=[], metavar="KEY=VALUE", help="passed to ossbba")
    add("--solver", default=str(REPOSITORY / "ossbba"), help="the command under test (default: this checkout's)")
    add("--table", type=Path, action="append", metavar="FILE", help="a table of cases, in place of ours")
    add("--tsv", type=Path, metavar="FILE", help="save the results here")


def run(args: argparse.Namespace) -> int:
    chosen = [case for case in cases.load(args.table or cases.TABLES, args.cases) if re.search(args.only, case.name)]
    if not chosen:
        raise ValueError(f"no case matches {args.only}")
    if args.peers is None:
        args.peers = peers.installed()
    if absent := set(args.peers) - set(peers.installed()):
        raise ValueError(f"not installed: {', '.join(sorted(absent))}")
    command.prepare(args.solver)
    records: list[Record] = []
    print(f"{'case':<28} {'solver':<17} {'status':<10} {'seconds':>8} {'nodes':>10} {'relaxations':>12} {'MB':>6}")
    for case in chosen:
        for record in _run_case(case, args):
            print(_line(record), flush=True)
            records.append(record)
        if args.tsv:  # after every case, so that a run that is stopped keeps what it has
            results.write(records, args.tsv)
    print(*results.summary(records), sep="\n")
    return int(any(record.fault for record in records))


def _run_case(case: cases.Case, args: argparse.Namespace) -> list[Record]:
    variants = {f"{OURS}-{name}": [f"strategy={name}"] for name in args.strategies} or {OURS: []}
    with tempfile.TemporaryDirectory() as folder:
        nl = cases.materialise(case, Path(folder))
        model = read_nl(nl)
        outcomes = {
            name: command.solve(args.solver, nl, args.limit, args.threads, [*args.option, *options])
            for name, options in variants.items()
        }
    for peer in args.peers:
        (outcomes[peer],) = peers.isolated(peers.PEERS[peer], [model], args.limit, args.threads)
    witnesses = judge.feasible_points(model, list(outcomes.values()))
    records = []
    for name, outcome in outcomes.items():
        objective = None if outcome.x is None else model.objective(outcome.x)
        answer = outcome.status, round(outcome.seconds, 3), objective, outcome.bound
        work = outcome.nodes, outcome.relaxations, outcome.megabytes
        # Peers are taken on trust, at their own tolerances.
        fault = judge.fault_in(outcome, model, case, witnesses) if name in variants else ""
        records.append(Record(case.name, name, args.limit, args.threads, *answer, *work, fault))
    return records


def _line(record: Record) -> str:
    nodes, relaxations, megabytes = (
        "-" if amount is None else round(amount) for amount in (record.nodes, record.relaxations, record.megabytes)
    )
    run = f"{record.case:<28} {record.solver:<17} {record.status:<10} {record.seconds:8.2f}"
    return f"{run} {nodes:>10} {relaxations:>12} {megabytes:>6}" + (record.fault and f"  WRONG: {record.fault}")
