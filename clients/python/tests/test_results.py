import contextlib
import inspect
import io
import pickle

import numpy as np
import pandas as pd
from cases import PLANTS, TRIANGLE, VISITS, Case

import coexist


class ResultTests(Case):
    def test_only_warnings_warn_and_in_pythons_words(self):
        notes = coexist.describe(TRIANGLE)["notes"].note
        self.assertIn("`kind` gives another", " ".join(notes))
        ring = pd.DataFrame(1 - np.eye(3), list("abc"), list("abc"))
        words = 'kind="interaction-matrix"'
        with self.assertWarnsRegex(coexist.CoexistWarning, words) as caught:
            coexist.describe(ring)
        self.assertEqual(caught.filename, __file__)
        with self.assertRaisesRegex(coexist.CoexistError, "`from_` must"):
            coexist.extinctions(TRIANGLE, from_="plants")

    def test_a_result_prints_and_turns_into_frames(self):
        found = coexist.structure(
            {"<b>x": TRIANGLE}, null="equiprobable", draws=19
        )
        self.assertRegex(repr(found), r"(?s)Findings.*NODF +100")
        self.assertIn("&lt;b&gt;x", found._repr_html_())
        tidy = found.tidy().set_index("measure")
        self.assertEqual(tidy.z["nodf"], found["results"].nodf_z[0])
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            found.summary()
        self.assertIn("Settings", printed.getvalue())

    def test_figures_are_drawn_even_after_the_engine_forgot_them(self):
        found = coexist.indices(TRIANGLE)
        first = found.plot("web", file=self.folder / "web.pdf")
        self.assertIn("Bombus", first._repr_svg_())
        self.assertEqual((self.folder / "web.pdf").read_bytes()[:4], b"%PDF")
        for seed in range(5):
            coexist.describe(TRIANGLE, seed=seed)
        again = pickle.loads(pickle.dumps(found)).plot("web")
        self.assertEqual(again.svg, first.svg)

    def test_generated_and_null_webs_are_matrices(self):
        web = coexist.generate_in_block(rows=6, columns=9, blocks=1)
        self.assertEqual(web.shape, (6, 9))
        counts = (3 * TRIANGLE).round()
        nulls = coexist.generate_null(counts, null="patefield", count=3)
        self.assertEqual(len(nulls), 3)
        for null in nulls.values():
            self.assertTrue(null.sum().equals(counts.sum()))

    def test_each_example_in_the_help_fits_its_function(self):
        functions = [getattr(coexist, name) for name in coexist.__all__]
        with_examples = [f for f in functions if "Example:" in f.__doc__]
        self.assertGreater(len(with_examples), 25)
        for function in with_examples:
            example = function.__doc__.split("Example:")[1]
            arguments = example.split(f"coexist.{function.__name__}")[-1]
            eval(f"bind{arguments.strip()}",
                 {"bind": inspect.signature(function).bind})


class ByNameTests(Case):
    def test_flags_lists_and_reserved_words_are_options(self):
        found = coexist.run(
            TRIANGLE, "structure", measures=["nodf", "modularity"]
        )
        self.assertIsInstance(found, dict)
        self.assertEqual(found["results"].nodf[0], 100)
        self.assertEqual(list(found["blocks"].species[:3]), PLANTS)
        found = coexist.run(
            [[True, True]], "extinctions", from_="rows", transpose=True
        )
        self.assertEqual(found["results"].survival_area[0], 0.75)
        self.assertEqual(coexist.run(None, "generate niche").ndim, 2)
        with self.assertRaisesRegex(coexist.CoexistError, "no such file"):
            coexist.run("absent.csv")

    def test_tables_say_whose_rows_they_are(self):
        columns = VISITS.to_dict("list")
        cells = coexist.run(columns, "feasible-area", grid=2)["cells"]
        sizes = cells.groupby(["network", "competition"]).size()
        self.assertEqual(list(sizes), [4] * 6)

    def test_a_square_matrix_without_names_is_two_guilds(self):
        web = np.triu(np.ones((6, 6)), 1)
        found = coexist.run(web, "describe")["results"]
        self.assertEqual(found.kind[0], "mutualistic")
