import contextlib
import io
import multiprocessing
import os
import signal
import subprocess
import sys
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

from cases import TRIANGLE, Case

import coexist
from coexist import _worker


def engine_id(_=None):
    coexist.describe(TRIANGLE)
    return _worker._session.worker.process.pid


def ends(process_id):
    for _ in range(600):
        state = subprocess.run(
            ["ps", "-o", "stat=", "-p", str(process_id)],
            capture_output=True, text=True,
        ).stdout.strip()
        if state[:1] in ("", "Z"):
            return True
        time.sleep(0.1)
    return False


def long_call(action):
    """Make an endless call, and act once it shows its progress."""
    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            if "so far" in text:
                action()

    web = coexist.generate_in_block(rows=200, columns=200)
    with contextlib.redirect_stderr(Terminal()):
        coexist.extinctions(web, runs=10**9, threads=1)


@unittest.skipIf(os.name == "nt", "These send signals and fork.")
class WorkerTests(Case):
    def test_an_interrupt_stops_the_call_and_not_the_worker(self):
        before = engine_id()
        with self.assertRaises(KeyboardInterrupt):
            long_call(lambda: signal.default_int_handler(signal.SIGINT, None))
        self.assertEqual(engine_id(), before)

    def test_a_dead_worker_is_restarted(self):
        before = engine_id()
        os.kill(before, signal.SIGKILL)
        self.assertTrue(ends(before))
        after = engine_id()
        self.assertNotEqual(after, before)
        with self.assertRaisesRegex(coexist.CoexistError, "stopped during"):
            long_call(lambda: os.kill(after, signal.SIGKILL))
        self.assertNotEqual(engine_id(), after)

    def test_forks_get_their_own_workers(self):
        parents = engine_id()
        with multiprocessing.get_context("fork").Pool(2) as pool:
            own = set(pool.map(engine_id, range(4)))
        self.assertNotIn(parents, own)
        self.assertTrue(all(map(ends, own)))
        self.assertEqual(engine_id(), parents)

    def test_threads_share_one_worker_and_get_their_own_answers(self):
        def total(factor):
            web = TRIANGLE.gt(0) * factor
            return coexist.describe(web)["results"].total_weight[0]

        with ThreadPoolExecutor(4) as pool:
            totals = list(pool.map(total, range(1, 13)))
        self.assertEqual(totals, list(range(6, 78, 6)))

    def test_no_worker_outlives_a_parent_that_is_killed(self):
        script = (
            "import os, test_worker; "
            "print(test_worker.engine_id(), flush=True); "
            "test_worker.long_call(lambda: os.kill(os.getpid(), 9))"
        )
        killed = subprocess.run(
            [sys.executable, "-c", script], capture_output=True,
            cwd=os.path.dirname(os.path.abspath(__file__)),
        )
        self.assertEqual(killed.returncode, -9, killed.stderr)
        self.assertTrue(ends(int(killed.stdout)))

    def test_an_engine_that_does_not_start_is_named(self):
        with mock.patch.dict(os.environ, COEXIST="false"):
            with self.assertRaisesRegex(coexist.CoexistError, "did not start"):
                coexist.describe(TRIANGLE)
