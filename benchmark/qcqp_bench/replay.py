"""Simulates a Spark search on more cores, by replaying the task times in its event log."""

from __future__ import annotations

import argparse
import heapq
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Round:
    driver: float
    """The seconds between the end of the round before and its own start, in which the driver merges and deals."""
    tasks: list[float] = field(default_factory=list)


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("log", type=Path, help="an event log in one file, not compressed")
    parser.add_argument("--cores", type=int, nargs="+", default=[2**k for k in range(3, 11)])
    parser.add_argument("--start", type=float, default=5, help="seconds for starting Spark and opening the tree")
    parser.add_argument("--launch", type=float, default=0.001, help="seconds of the driver for each task it launches")


def run(args: argparse.Namespace) -> int:
    with args.log.open(encoding="utf-8") as lines:
        rounds = read(lines)
    if not rounds:
        raise ValueError(f"{args.log} has no jobs")
    work = sum(sum(each.tasks) for each in rounds)
    driver = sum(each.driver for each in rounds)
    print(f"A simulation of {len(rounds)} rounds, with {work:.0f} s in tasks and {driver:.1f} s in the driver")
    print("cores  seconds  speed-up  efficiency")
    for cores in args.cores:
        taken = args.start + seconds(rounds, cores, args.launch)
        print(f"{cores:5}  {taken:7.1f}  {work / taken:8.1f}  {work / taken / cores:10.0%}")
    return 0


def read(lines: Iterable[str]) -> list[Round]:
    rounds: list[Round] = []
    ended = None
    for event in map(json.loads, lines):
        if event["Event"] == "SparkListenerJobStart":
            rounds.append(Round(0 if ended is None else (event["Submission Time"] - ended) / 1000))
        elif event["Event"] == "SparkListenerTaskEnd":
            rounds[-1].tasks.append((event["Task Info"]["Finish Time"] - event["Task Info"]["Launch Time"]) / 1000)
        elif event["Event"] == "SparkListenerJobEnd":
            ended = event["Completion Time"]
    return rounds


def seconds(rounds: Sequence[Round], cores: int, launch: float) -> float:
    """The driver launches one task at a time, each on the first free core, and a round ends with its last task."""
    total = 0.0
    for each in rounds:
        free = [0.0] * cores
        launched = 0.0
        for task in each.tasks:
            launched = max(launched, free[0]) + launch
            heapq.heapreplace(free, launched + task)
        total += each.driver + max(free)
    return total
