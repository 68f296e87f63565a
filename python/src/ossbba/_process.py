"""Starts the solver, for both of Pyomo's interfaces."""

from __future__ import annotations

import contextlib
import io
import os
import re
import subprocess
from collections.abc import Mapping, Sequence
from typing import TextIO

from pyomo.common.errors import ApplicationError

from ossbba_command import command, environment

_STUB_KEYS = ("solutionstub", "sol:stub", "solstub")
_POOL_KEYS = ("poolsize", "sol:poollimit", "poollimit")
_SECONDS_FOR_SAVING = 300

_versions: dict[str | None, tuple[int, ...]] = {}


def version(executable: str | None) -> tuple[int, ...]:
    """Raises ApplicationError, with the launcher's own sentence, if the solver cannot start."""
    if executable not in _versions:
        banner = _run(executable, ["-v"], [])
        found = re.search(r"\d+(\.\d+)+", banner)
        if not found:
            raise ApplicationError(f"{executable or 'ossbba'} -v printed no version: {banner.strip()}")
        _versions[executable] = tuple(map(int, found[0].split(".")))
    return _versions[executable]


def pool_stub(options: dict[str, object], folder: str) -> str:
    """Returns where the pool's files will be: in the folder, unless the user has named a place."""
    named = {key.lower(): value for key, value in options.items()}
    for key in _STUB_KEYS:
        if named.get(key):
            return str(named[key])
    stub = os.path.join(folder, "pool")
    if any(key in named for key in _POOL_KEYS):
        options["solutionstub"] = stub
    return stub


def solve(executable: str | None, nl: str, options: Mapping[str, object], streams: Sequence[TextIO]) -> str:
    """Leaves a .sol beside the .nl and returns the log. The solver keeps its own time limit, so it is never killed."""
    words = [f"{key}={int(value) if isinstance(value, bool) else value}" for key, value in options.items()]
    return _run(executable, [nl, "-AMPL", *words], streams)


def _run(executable: str | None, arguments: list[str], streams: Sequence[TextIO]) -> str:
    words = [executable, *arguments] if executable else [*command(), *arguments]
    log = io.StringIO()
    try:
        process = subprocess.Popen(
            words,
            env=None if executable else environment(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise ApplicationError(f"{words[0]} cannot be started: {error.strerror}") from None
    with process:
        try:
            for line in process.stdout or ():
                for stream in (log, *streams):
                    stream.write(line)
                    stream.flush()
        except BaseException:  # such as a notebook's interrupt, which the solver does not see
            try:
                if any(word.lower().startswith("checkpoint=") for word in arguments):
                    process.terminate()
                    with contextlib.suppress(subprocess.TimeoutExpired):
                        process.communicate(timeout=_SECONDS_FOR_SAVING)
            finally:
                process.kill()
            raise
    if process.returncode:
        raise ApplicationError(log.getvalue().strip() or f"ossbba ended with exit status {process.returncode}")
    return log.getvalue()
