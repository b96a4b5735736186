import os
from unittest import mock

import networkx as nx
import numpy as np
import pandas as pd
from cases import PLANTS, TRIANGLE, VISITS, Case

import coexist

POOLED = pd.DataFrame([[3.0, 4], [8, 0]], ["p", "q"], ["a", "b"])


class InputTests(Case):
    def test_names_and_digits_survive_the_journey(self):
        self.assert_reads(TRIANGLE, TRIANGLE)
        self.assert_reads(TRIANGLE.rename_axis("plant"), TRIANGLE)
        self.assert_reads(TRIANGLE.replace(0, np.nan), TRIANGLE)
        self.assert_reads(TRIANGLE[["Apis"]], TRIANGLE[["Apis"]])
        found = coexist.convert(TRIANGLE.to_numpy())
        np.testing.assert_array_equal(found, TRIANGLE)

    def test_a_field_sheet_gives_a_web_for_each_site(self):
        self.assertEqual(list(coexist.convert(VISITS)), ["north", "south"])
        self.assert_reads(VISITS, POOLED, group="none")
        early = coexist.convert(VISITS, where="date<2024-06-01", group="none")
        self.assertEqual(early.to_numpy().sum(), 9)

    def test_what_pandas_makes_of_a_sheet_is_the_same_web(self):
        sums = VISITS.groupby(["plant", "pollinator"], observed=True)["visits"]
        self.assert_reads(sums.sum(), POOLED)
        self.assert_reads(sums.sum().unstack(), POOLED)
        self.assert_reads(VISITS.set_index("plant"), POOLED, group="none")
        self.assert_reads(VISITS.to_dict("records"), POOLED, group="none")

    def test_a_level_of_sites_parts_a_pivot_table(self):
        for rows, columns in [("plant", ["site", "pollinator"]),
                              (["site", "plant"], "pollinator")]:
            pivoted = VISITS.pivot_table(
                ["visits"], rows, columns, "sum", observed=True
            )
            found = coexist.describe(pivoted)["results"]
            self.assertEqual(list(found.total_weight), [6, 9])
        with self.assertWarnsRegex(coexist.CoexistWarning, "dict of frames"):
            coexist.describe(pd.concat({"x": TRIANGLE, "y": TRIANGLE}))

    def test_numeric_codes_are_species(self):
        codes = pd.DataFrame({
            "plant": [101, 101, 102], "pollinator": [7.0, 8.0, 7.0],
            "visits": [2, 3, 4],
        })
        web = pd.DataFrame([[2.0, 3], [4, 0]], ["101", "102"], ["7", "8"])
        self.assert_reads(codes, web)
        self.assert_reads(codes.iloc[::-1], web)
        self.assert_reads(codes.set_index("plant"), web)
        self.assert_reads(codes.pivot(
            index="plant", columns="pollinator", values="visits"
        ), web)
        self.assert_reads(codes.to_numpy(), web, layout="long")

    def test_graphs_keep_their_guilds_weights_and_direction(self):
        graph = nx.Graph()
        graph.add_nodes_from("ab", bipartite=1)
        graph.add_nodes_from("pq", bipartite=0)
        graph.add_weighted_edges_from(
            [("a", "p", 3), ("b", "p", 4), ("q", "a", 8)]
        )
        nx.set_node_attributes(graph, "Bombus", "label")
        self.assert_reads(graph, POOLED)
        chain = nx.DiGraph([("alga", "snail"), ("snail", "fish")])
        self.assertEqual(coexist.convert(chain).loc["snail", "fish"], 1)
        nx.set_edge_attributes(chain, 5, "flow")
        with self.assertWarnsRegex(coexist.CoexistWarning, "flow.*`weight`"):
            coexist.describe(chain)
        found = coexist.convert(chain, weight="flow")
        self.assertEqual(found.loc["snail", "fish"], 5)

    def test_several_webs_keep_their_names_and_survive_a_bad_one(self):
        webs = {"a": TRIANGLE, 2024: POOLED, "empty": 0 * POOLED}
        with self.assertWarnsRegex(coexist.CoexistWarning, "empty"):
            found = coexist.describe(webs)
        self.assertEqual(list(found["results"].network), ["a", "2024"])
        self.assertEqual(len(found["errors"]), 1)
        stack = np.stack([TRIANGLE[:2], 2 * TRIANGLE[:2]])
        self.assertEqual(list(coexist.describe(stack)["results"].rows), [2, 2])
        with self.assertRaisesRegex(coexist.CoexistError, '"object"'):
            coexist.describe(object())

    def test_values_for_species_are_matched_by_name(self):
        rates = pd.Series(np.arange(1, 7) / 7, [*PLANTS, *TRIANGLE.columns])
        rates.to_csv(self.folder / "rates.csv", header=False)

        def simulated(given):
            return coexist.simulate(TRIANGLE, growth_rates=given).tidy()

        from_file = simulated(self.folder / "rates.csv")
        self.assertTrue(simulated(rates[::-1]).equals(from_file))
        self.assertTrue(simulated(rates.to_dict()).equals(from_file))
        self.assertFalse(simulated(-1).equals(from_file))
        with self.assertRaisesRegex(coexist.CoexistError, "without names"):
            simulated(rates.to_numpy())

    def test_lists_of_names_and_links_stand_for_files(self):
        lost = coexist.what_if(TRIANGLE, remove=PLANTS[:2])["lost"]
        self.assertLess({"Bombus", "Syrphus"}, {*lost.species, *PLANTS})
        cut = coexist.what_if(TRIANGLE, remove_link=[(PLANTS[0], "Syrphus")])
        self.assertIn("Syrphus", list(cut["lost"].species))

    def test_the_home_folder_is_expanded(self):
        home = {"HOME": str(self.folder), "USERPROFILE": str(self.folder)}
        with mock.patch.dict(os.environ, home):
            coexist.convert(TRIANGLE, out="~/web.csv")
            self.assert_reads("~/web.csv", TRIANGLE)
        self.assertTrue((self.folder / "web.csv").exists())
