using System.Numerics;
using Coexist.FoodWebs;
using Coexist.Results.Model;
using CsCheck;

namespace Coexist.Tests;

public class FoodWebIndexTests
{
    private const string Everything = "indices measures=all species-columns=all";

    [Fact]
    public void The_indices_agree_with_cheddar_multiweb_and_igraph() =>
        Assert.All(Shared.Reference("peers/food-web-indices"), row =>
        {
            Result record = InProcess.Run(Everything, AllAlive(row.Network))[0];
            Assert.Equal(row.Text("acyclic") == "true", record.Find("acyclic").Value);
            string[] others = ["network", "acyclic", "omnivore_share_cheddar", "path_length_cheddar", "max_similarity"];
            Assert.All(row.Columns.Except(others).Where(name => row.Text(name) != ""), name =>
                Expect.Close(
                    row[name],
                    record.Number(name.Replace("_own", "")),
                    name.Contains("incoherence") ? 1e-7 : 1e-9,
                    name
                )
            );
        });

    [Fact]
    public void The_species_agree_with_cheddar_and_NetIndices() =>
        Assert.All(Shared.Reference("peers/food-web-species").GroupBy(row => row.Network), rows =>
        {
            Result alive = InProcess.Run(Everything, AllAlive(rows.Key))[0];
            Result asRead = InProcess.Run(Everything, Shared.Network(rows.Key))[0];
            Assert.Equal(rows.Select(row => row.Text("class")), alive.Column("species_indices", "class"));
            foreach (
                string name in rows.First()
                    .Columns.Except(["network", "species", "class", "non_living", "max_similarity"])
            )
            {
                if (rows.First().Text(name) == "")
                    continue;
                object[] ours = (name.Contains("detritus") ? asRead : alive).Column("species_indices", name);
                Expect.Close(rows.Select(row => row[name]), ours.Cast<double>(), 1e-9, $"{name} of {rows.Key}");
            }
        });

    [Fact]
    public void The_chains_are_those_of_listing_them_all() =>
        Gen.Select(Gen.Int, Gen.Int[3, 9], (seed, size) =>
                new FoodWebModel(size, 0.3).DrawCascade(new() { Seed = seed })
            )
            .Holds(web =>
            {
                ILookup<int, int> predators = web.Links.ToLookup(link => link.From, link => link.To);
                IEnumerable<int[]> From(int species) =>
                    predators.Contains(species)
                        ? predators[species].SelectMany(From).Select(rest => (int[])[species, .. rest])
                        :
                        [
                            [species],
                        ];
                int[][] chains =
                [
                    .. Enumerable
                        .Range(0, web.Species.Count)
                        .Except(web.Links.Select(link => link.To))
                        .SelectMany(From),
                ];
                double mean = chains.Average(chain => chain.Length - 1);
                double squares = chains.Sum(chain => Math.Pow(chain.Length - 1 - mean, 2));

                Assert.Equal(chains.Length, Of("chains", web));
                Assert.Equal(chains.Max(chain => chain.Length - 1), Of("chain_length_max", web));
                Expect.Close(mean, Of("chain_length_mean", web), 1e-12);
                Expect.Close(
                    chains.Length > 1 ? Math.Sqrt(squares / (chains.Length - 1)) : -1,
                    Of("chain_length_sd", web) ?? -1,
                    1e-12
                );
                Assert.All(ChainPosition.Of(web), (own, species) =>
                {
                    int[] places =
                    [
                        .. chains.Select(chain => Array.IndexOf(chain, species) + 1).Where(place => place > 0),
                    ];
                    Assert.Equal((places.Min(), places.Max()), (own.ShortestLevel.Value, own.LongestLevel.Value));
                    Expect.Close(places.Average(), own.AveragedLevel, 1e-12);
                });
            });

    // Forty layers of three, each eating the whole layer below.
    [Fact]
    public void A_huge_number_of_chains_is_exact()
    {
        var web = new FoodWeb(Webs.Grid(120, 120, (prey, consumer) => (consumer / 3) - (prey / 3) == 1 ? 1 : 0));
        Result record = InProcess.Run("indices measures=chains,chain_length_sd,incoherence", web)[0];
        Assert.Equal(BigInteger.Pow(3, 40), record.Find("chains").Value);
        Assert.Equal(0, record.Number("chain_length_sd"));
        Expect.Within(0, record.Number("incoherence"), 1e-12);
    }

    // In a chain a → b → c, the predator of a is the prey of c, which makes them no more alike.
    [Fact]
    public void Similarity_keeps_prey_and_predators_apart()
    {
        Assert.Equal(0, Of("max_similarity", new(Webs.Digits("010 001 000"))));
        Assert.Equal(
            [0.5, 0.5, 0.5, 0.5],
            ChainPosition.Of(new(Webs.Digits("0011 0001 0000 0000"))).Select(own => own.Similarity)
        );
    }

    [Fact]
    public void Flows_into_dead_matter_make_no_loop()
    {
        var web = new FoodWeb(Webs.Digits("010 001 100"), ["detritus", "worm", "bird"]);
        Assert.Null(Of("chains", web));
        Assert.Equal(1, Of("chains", web.WithNonLiving(["detritus"])));
    }

    [Fact]
    public void Any_food_web_gets_a_number_or_null() =>
        Gen.Select(Gen.Int, Gen.Int[1, 6], Gen.Double[0.05, 1], Webs.RandomFoodWeb)
            .Holds(web => Assert.All(Measure.All.Where(measure => measure.IsDescriptive), measure =>
                {
                    Assert.True(double.IsFinite(measure.Of(web) ?? 0), measure.Name);
                    Assert.True(double.IsFinite(measure.Of(web.WithNonLiving([web.Species[0]])) ?? 0), measure.Name);
                }));

    private static FoodWeb AllAlive(string name) => ((FoodWeb)Shared.Network(name)).WithNonLiving([]);

    private static double? Of(string name, FoodWeb web) => Measure.Named(name).Of(web);
}
