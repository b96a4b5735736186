import unittest
import warnings

import numpy as np
import pandas as pd

import coexist

TRIANGLE = np.array([[1 / 3, 3, 1], [2, 1, 0], [1, 0, 0]])


class ClientTests(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore", coexist.CoexistWarning)

    def test_names_and_digits_survive_the_journey(self):
        plants = ["Erica × d", 'a "b", c', "$(x)"]
        web = pd.DataFrame(TRIANGLE, index=plants)
        found = coexist.run(web, "structure", measures=["nodf", "modularity"])
        self.assertEqual(found["results"].nodf[0], 100)
        self.assertEqual(list(found["blocks"].species[:3]), plants)
        described = coexist.run(TRIANGLE, "describe")["results"]
        self.assertAlmostEqual(described.total_weight[0], 25 / 3, places=14)

    def test_flags_and_reserved_words_are_options(self):
        found = coexist.run(
            [[True, True]], "extinctions", from_="rows", transpose=True
        )
        self.assertEqual(found["results"].survival_area[0], 0.75)

    def test_a_list_of_links_gives_a_record_per_site(self):
        visits = pd.DataFrame({
            "site": ["north", "north", "south"], "plant": ["p", "q", "p"],
            "pollinator": ["a", "a", "b"], "visits": [2, 3, 4],
        })
        cells = coexist.run(visits, "feasible-area", grid=2)["cells"]
        sizes = cells.groupby(["network", "competition"]).size()
        self.assertEqual(list(sizes), [4] * 6)

    def test_notes_warn_and_errors_raise(self):
        with self.assertWarnsRegex(coexist.CoexistWarning, "mutualistic"):
            coexist.run(TRIANGLE, "describe")
        with self.assertWarnsRegex(coexist.CoexistWarning, "are symmetric"):
            names = list("abc")
            ring = pd.DataFrame(1 - np.eye(3), index=names, columns=names)
            self.assertEqual(len(coexist.run(ring, "describe")["warnings"]), 1)
        with self.assertRaisesRegex(coexist.CoexistError, "no such file"):
            coexist.run("absent.csv")
        with self.assertRaisesRegex(coexist.CoexistError, "--rho"):
            coexist.run(TRIANGLE, "stability", rho=2)


if __name__ == "__main__":
    unittest.main()
