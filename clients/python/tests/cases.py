"""What the tests share."""
import tempfile
import unittest
import warnings
from pathlib import Path

import pandas as pd

import coexist

PLANTS = ["Erica × d", 'a "b", c', "$(x)"]
TRIANGLE = pd.DataFrame(
    [[1 / 3, 3, 1], [2, 1, 0], [1, 0, 0]], PLANTS,
    ["Apis", "Bombus", "Syrphus"], dtype=float,
)
VISITS = pd.DataFrame({
    "site": ["north", "north", "north", "south", "south"],
    "date": pd.to_datetime(
        ["2024-05-30", "2024-05-30", "2024-06-02", "2024-05-31", "2024-06-03"]
    ),
    "plant": ["p", "q", "p", "p", "q"],
    "pollinator": pd.Categorical(["a", "a", "a", "b", "a"]),
    "visits": [2, 3, 1, 4, 5],
})


class Case(unittest.TestCase):
    """Any warning that a test does not expect fails it."""

    def setUp(self):
        warnings.simplefilter("error", coexist.CoexistWarning)
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def assert_reads(self, data, expected, **options):
        found = coexist.convert(data, **options)
        pd.testing.assert_frame_equal(
            found, expected, check_like=True, check_exact=True,
            check_dtype=False,
        )
