using CsCheck;

namespace Coexist.Tests;

public class TurnoverTests
{
    private static readonly Gen<(BipartiteNetwork, BipartiteNetwork)> Pairs = Gen.Select(
        Webs.Any(6, 8, heaviest: 5),
        Webs.Any(6, 8, heaviest: 5)
    );

    [Theory, InlineData("commondenom", "common-denominator"), InlineData("poisot", "poisot")]
    public void The_table_has_the_values_of_betalinkr(string file, string partition)
    {
        static Network Web(string name) =>
            name.StartsWith("M_", StringComparison.Ordinal)
                ? Shared.Network(name)
                : NetworkFile.ReadBipartite(Shared.Path($"reference/peers/webs/{name}.csv"));
        Row[] rows = Shared.Reference($"peers/beta-{file}");
        Network[] webs =
        [
            .. rows.SelectMany(row => new[] { row.Network, row.Text("other_network") }).Distinct().Select(Web),
        ];
        foreach (
            var form in rows.GroupBy(row =>
                $"turnover-index={row.Text("index")} turnover-weights={row.Text("weights")}"
            )
        )
        {
            var record = Seasons.Compare(webs, $"{form.Key} turnover-partition={partition} effort=none measures=links");
            List<(object, object)> pairs =
            [
                .. record.Column("turnover", "network").Zip(record.Column("turnover", "other_network")),
            ];
            foreach (Row row in form)
            {
                int place = Math.Max(
                    pairs.IndexOf((row.Network, row.Text("other_network"))),
                    pairs.IndexOf((row.Text("other_network"), row.Network))
                );
                foreach (string column in row.Columns.Skip(4))
                    Expect.Close(row[column], record.Numbers("turnover", column)[place], 1e-9, $"{column}: {row}");
            }
        }
    }

    [Fact]
    public void Binary_turnover_is_that_of_the_sets_of_links() =>
        Pairs.Holds(pair =>
        {
            static HashSet<(string Row, string Column)> Links(Network web) =>
                [.. web.Links.Select(link => (web.Species[link.From], web.Species[link.To]))];
            var (first, second) = pair;
            HashSet<string> shared = [.. first.Species.Intersect(second.Species)];
            var unshared = Links(first);
            unshared.SymmetricExceptWith(Links(second));
            double all = first.Links.Count + second.Links.Count;

            var found = Turnover.Between(first, second);
            Expect.Close(unshared.Count / all, found.Links, 1e-12);
            Expect.Close(
                unshared.Count(link => shared.Contains(link.Row) && shared.Contains(link.Column)) / all,
                found.Rewiring,
                1e-12
            );
            Expect.Close(1 - (2.0 * shared.Count / (first.Species.Count + second.Species.Count)), found.Species, 1e-12);
        });

    [
        Theory,
        InlineData(TurnoverWeights.Binary),
        InlineData(TurnoverWeights.Proportions),
        InlineData(TurnoverWeights.Counts)
    ]
    public void The_parts_add_up_whichever_web_is_first(TurnoverWeights weights) =>
        Pairs.Holds(pair =>
        {
            var options = new TurnoverOptions { Weights = weights, Index = TurnoverIndex.Jaccard };
            var found = Turnover.Between(pair.Item1, pair.Item2, options);
            Expect.Close(found.BySpecies, found.ByRows + found.ByColumns + found.ByBoth, 1e-12);
            Expect.Close(found.Links, found.LinkReplacement + found.LinkRichness, 1e-12);
            Assert.Equal(found, Turnover.Between(pair.Item2, pair.Item1, options));
            Assert.Equal(0, Turnover.Between(pair.Item1, pair.Item1, options).Links);
        });

    [Fact]
    public void In_food_webs_a_reversed_link_is_rewiring()
    {
        var found = Turnover.Between(new FoodWeb(Webs.Digits("010 001 000")), new FoodWeb(Webs.Digits("010 000 010")));
        Assert.Equal((0, 0.5, 0.5, 3), (found.Species, found.Links, found.Rewiring, found.SharedRows));
    }
}
