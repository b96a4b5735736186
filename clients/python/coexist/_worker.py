"""The one engine of this process, and the lines of JSON to and from it."""
import atexit
import contextlib
import itertools
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from typing import Any

from ._engine import engine
from ._errors import CoexistError
from ._progress import ProgressLine

Reply = dict[str, Any]

_BYTES_PER_READ = 1 << 16
_BYTES_OF_LAST_WORDS = 2000
_SECONDS_TO_END = 2

if sys.platform == "win32":
    _NO_CONSOLE = subprocess.CREATE_NO_WINDOW
else:
    _NO_CONSOLE = 0


class _Died(Exception):
    def __init__(self, had_started: bool) -> None:
        self.had_started = had_started


class _Worker:
    """A process that ends by itself when its input closes or ours ends."""

    def __init__(self) -> None:
        self.chosen = os.environ.get("COEXIST")
        self.path = engine()
        self.log = tempfile.TemporaryFile()
        try:
            # Away from the terminal, so that Ctrl+C reaches only Python.
            self.process = subprocess.Popen(
                [self.path, "worker", str(os.getpid())], bufsize=0,
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.log,
                start_new_session=True, creationflags=_NO_CONSOLE,
            )
        except OSError as error:
            self.log.close()
            raise CoexistError(
                f"The engine {self.path} cannot be started ({error}). "
                "Check that this package was built for your system."
            ) from None
        assert self.process.stdin and self.process.stdout
        self.input = self.process.stdin
        self.output = self.process.stdout

    def exchange(self, request: Reply, progress: ProgressLine) -> Reply:
        """Send a request and await its last reply; an interrupt cancels it."""
        try:
            self._send(request)
            return self._await(request["id"], progress)
        except BaseException:
            self._send({"cancel": request["id"]})
            raise
        finally:
            progress.clear()

    def last_words(self) -> str:
        self.log.seek(0)
        return self.log.read(_BYTES_OF_LAST_WORDS).decode(errors="replace")

    def let_go(self) -> None:
        for stream in (self.input, self.output, self.log):
            stream.close()

    def stop(self) -> None:
        self.let_go()
        try:
            self.process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def _send(self, message: Reply) -> None:
        # The first newline ends a line that an interrupt cut short. That a
        # write failed shows when the output ends.
        text = json.dumps(message, separators=(",", ":"), allow_nan=False)
        left = memoryview(f"\n{text}\n".encode())
        with contextlib.suppress(OSError):
            while left:
                left = left[os.write(self.input.fileno(), left):]

    def _await(self, number: int, progress: ProgressLine) -> Reply:
        # The worker sends a line five times a second, so no read blocks long.
        own = b'{"id":%d,' % number
        had_started = False
        pending = bytearray()
        while chunk := os.read(self.output.fileno(), _BYTES_PER_READ):
            pending += chunk
            if b"\n" not in chunk:
                continue
            *lines, pending = pending.split(b"\n")
            for line in lines:
                if not line.startswith(own):
                    continue
                reply: Reply = json.loads(line)
                if "started" in reply:
                    had_started = True
                elif "progress" in reply:
                    progress.show(reply["progress"])
                elif "forecast" in reply:
                    progress.tell(reply["forecast"])
                else:
                    return reply
        raise _Died(had_started)


class _Session:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.numbers = itertools.count(1)
        self.worker: _Worker | None = None

    def ask(self, request: Reply, progress: ProgressLine) -> Reply:
        with self.lock:
            request = {"id": next(self.numbers), **request}
            # One that was dead before it began is replaced at once.
            is_new = self.worker is None
            while True:
                worker = self._current()
                try:
                    return worker.exchange(request, progress)
                except _Died as death:
                    message = _obituary(worker, death.had_started)
                    self.stop()
                    if is_new or death.had_started:
                        raise CoexistError(message) from None
                    is_new = True

    def stop(self) -> None:
        if self.worker is not None:
            self.worker.stop()
        self.worker = None

    def after_fork(self) -> None:
        """Leave the parent's worker to the parent."""
        self.lock = threading.Lock()
        if self.worker is not None:
            self.worker.let_go()
            self.worker.process.returncode = 0
        self.worker = None

    def _current(self) -> _Worker:
        if self.worker and self.worker.chosen != os.environ.get("COEXIST"):
            self.stop()
        self.worker = self.worker or _Worker()
        return self.worker


def _obituary(worker: _Worker, had_started: bool) -> str:
    if had_started:
        what = (
            "stopped during the call, perhaps out of memory. "
            "The next call restarts it."
        )
    else:
        what = (
            "did not start. It must be for this system, and as new as "
            "this package."
        )
    return f"The engine {worker.path} {what}\n{worker.last_words()}".strip()


_session = _Session()
atexit.register(_session.stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_session.after_fork)


def ask(request: Reply, quiet: bool = False) -> Reply:
    """Send a request, and return its last reply."""
    progress = ProgressLine()
    reply = _session.ask({
        "language": "python",
        "width": shutil.get_terminal_size().columns,
        "progress": "none" if quiet else progress.style,
        **request,
    }, progress)
    if "error" in reply:
        raise CoexistError(reply["error"])
    return reply
