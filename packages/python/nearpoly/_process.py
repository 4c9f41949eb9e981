"""The one process that runs every job: a line of JSON in, a line of JSON out."""

import atexit
import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from typing import IO, Any, cast

from ._command import find_command
from ._errors import NearpolyError

# A configuration file in the current folder could run code, which no caller of a library expects.
ARGUMENTS = ["batch", "-", "--no-config"]
CHUNK_BYTES = 1 << 16
LOG_BYTES_SHOWN = 2000
SECONDS_TO_END = 2


class Process:
    def __init__(self, command: list[str]) -> None:
        self.command = command
        # A pipe would fill up unread, and hold the command back.
        self.log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        try:
            self.child = subprocess.Popen(
                [*command, *ARGUMENTS],
                # With no buffers, a fork inherits neither half a line nor a buffer's lock.
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                # Ctrl-C is for Python to handle.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            self.log.close()
            raise failure(f"{command[0]} could not be started: {error}.") from error
        self.jobs = cast(IO[bytes], self.child.stdin)
        self.results = cast(IO[bytes], self.child.stdout)

    def ask(self, job: bytes) -> dict[str, Any]:
        # Where the command has ended, reading finds that out.
        with contextlib.suppress(OSError):
            while job:
                job = job[self.jobs.write(job) :]
        line = bytearray()
        while not line.endswith(b"\n"):
            if not (chunk := self.results.read(CHUNK_BYTES)):
                raise failure(self.last_words())
            line += chunk
        self.log.seek(0)
        self.log.truncate()
        with contextlib.suppress(ValueError):
            if isinstance(result := json.loads(line), dict):
                return result
        text = line[:200].decode(errors="replace").strip()
        raise failure(f"{self.command[-1]} printed {text!r}, which is not a result of nearpoly.")

    def last_words(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.child.wait(SECONDS_TO_END)
        self.log.seek(max(0, self.log.seek(0, os.SEEK_END) - LOG_BYTES_SHOWN))
        log = self.log.read().decode(errors="replace")
        status = self.child.returncode
        return f"The nearpoly command ended with status {status} and no answer.\n{log}".strip()

    def kill(self) -> None:
        if self.child.poll() is not None:
            return
        if sys.platform == "win32":
            self.child.kill()
        else:
            # Its whole group, since it may be a script that started the real command.
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self.child.pid, signal.SIGKILL)
        self.child.wait()

    def close(self) -> None:
        for file in (self.jobs, self.results, self.log):
            file.close()


def failure(message: str) -> NearpolyError:
    return NearpolyError(message, "command-failed")


lock = threading.Lock()
current: Process | None = None


def ask(job: dict[str, Any]) -> dict[str, Any]:
    """The batch's result for this job, which may be an error."""
    global current
    line = f"{json.dumps(job, separators=(',', ':'))}\n".encode()
    command = find_command()
    with lock:
        if current and (current.command != command or current.child.poll() is not None):
            stop()
        current = current or Process(command)
        try:
            return current.ask(line)
        except BaseException:
            # After Ctrl-C it would work on, and give this answer to the next question.
            stop()
            raise


@atexit.register
def stop() -> None:
    global current
    process, current = current, None
    if process:
        process.kill()
        process.close()


def leave_to_parent() -> None:
    """A fork starts a process of its own, and must neither talk to its parent's nor end it."""
    global current, lock
    if current:
        current.child.returncode = 0  # Or Popen warns that nobody waited for it.
        current.close()
    current, lock = None, threading.Lock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=leave_to_parent)
