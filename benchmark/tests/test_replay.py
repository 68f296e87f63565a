import json

import pytest

from qcqp_bench import replay


def job(start, end, *tasks):
    yield {"Event": "SparkListenerJobStart", "Submission Time": start}
    for task in tasks:
        yield {"Event": "SparkListenerTaskEnd", "Task Info": {"Launch Time": start, "Finish Time": start + task}}
    yield {"Event": "SparkListenerJobEnd", "Completion Time": end}


@pytest.mark.parametrize(("cores", "launch", "expected"), [(1, 0, 8.5), (2, 0, 5.5), (8, 0, 5.5), (8, 2, 11.5)])
def test_a_round_waits_for_its_last_task_and_the_driver_for_the_round(cores, launch, expected):
    events = [*job(0, 6000, 3000, 2000, 1000), *job(6500, 8500, 2000)]
    assert replay.seconds(replay.read(map(json.dumps, events)), cores, launch) == pytest.approx(expected)
