using CsCheck;

namespace Coexist.Tests;

public class StructureTests
{
    [Fact]
    public void Measures_agree_with_the_reference() => Assert.All(Shared.Reference("structure"), row =>
        {
            BipartiteNetwork web = Shared.Web(row.Network);
            Expect.Close(
                [row["rows"], row["columns"], row["links"], row["connectance"]],
                [web.RowCount, web.ColumnCount, web.Links.Count, web.Connectance],
                1e-9
            );
            Expect.Close(row["link_exponent"], LinkScaling.Exponent(web), 1e-9);
            foreach (string name in row.Columns.Skip(7).Where(name => !double.IsNaN(row[name])))
                Expect.Close(row[name], Measure.Named(name).Of(web), 1e-9, name);
        });

    [Fact]
    public void Temperature_is_within_one_of_the_range_that_vegan_gives() =>
        Assert.All(Shared.Reference("null-models"), row =>
            Assert.InRange(
                Measure.Named("temperature").Of(Shared.Web(row.Network)).Value,
                row["temperature_lowest"] - 1,
                row["temperature_highest"] + 1
            )
        );

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void Partitions_are_at_least_as_good_as_the_reference(int seed) =>
        Assert.All(Shared.Reference("modules"), row =>
        {
            BipartiteNetwork web = Shared.Web(row.Network);
            Assert.InRange(Modules.Find(web, false, new() { Seed = seed }).Value, row["modularity_at_least"] - 1e-6, 1);
            Assert.InRange(
                NestedBlocks.Find(web, new() { Seed = seed }).Value,
                row["in_block_nestedness_at_least"] - 1e-6,
                1
            );
        });

    [Fact]
    public void Partitions_of_small_webs_are_the_true_optimum() =>
        Webs.Any(4, 5)
            .Holds(
                web =>
                {
                    var plain = new PlainStructure(web);
                    Expect.Close(
                        PlainStructure.Partitions(web.Species.Count).Max(plain.Modularity),
                        Modules.Find(web).Value,
                        1e-12
                    );
                    Expect.Close(
                        PlainStructure.Partitions(web.Species.Count).Max(plain.InBlockNestedness),
                        NestedBlocks.Find(web).Value,
                        1e-12
                    );
                },
                80
            );

    [Fact]
    public void A_partition_has_the_value_that_its_definition_gives() =>
        Webs.Any(12, 20)
            .Holds(
                web =>
                {
                    Partition modules = Modules.Find(web);
                    Partition blocks = NestedBlocks.Find(web);
                    Expect.Close(new PlainStructure(web).Modularity(modules.Groups), modules.Value, 1e-12);
                    Expect.Close(new PlainStructure(web).InBlockNestedness(blocks.Groups), blocks.Value, 1e-12);
                },
                20
            );

    [Fact]
    public void Nodf_and_discrepancy_match_their_definitions() =>
        Webs.Any(70, 6)
            .Where(web => web.Species.Count > 2)
            .Holds(web =>
            {
                Expect.Close(new PlainStructure(web).Nodf(), Nestedness.Nodf(web), 1e-12);
                Expect.Close(new PlainStructure(web).Nodf(), Nestedness.Nodf(web.Transposed()), 1e-12);
                Expect.Close(new PlainStructure(web).Discrepancy(), Measure.Named("discrepancy").Of(web), 0);
            });

    [Fact]
    public void The_dipole_moment_with_margins_is_that_of_the_web_with_species_repeated() =>
        Expect.Close(
            Nestedness.DipoleMoment(Webs.Of("1111 1111 1110 1100")),
            Nestedness.DipoleMoment(Webs.Of("111 110 100"), [2, 1, 1, 2, 1, 1]),
            1e-12
        );

    [Fact]
    public void Planted_blocks_are_recovered()
    {
        int[] planted =
        [
            .. Enumerable
                .Repeat(new[] { 0, 1, 2 }, 2)
                .SelectMany(guild => guild)
                .SelectMany(block => Enumerable.Repeat(block, 15)),
        ];
        void Recovers(Partition found) =>
            Assert.Equal((3, 3), (found.Count, planted.Zip(found.Groups).Distinct().Count()));
        Recovers(
            Modules.Find(
                new BlockWeb([15, 15, 15], [15, 15, 15])
                {
                    Shape = 1,
                    NoiseWithin = 1,
                    NoiseBetween = 0.05,
                }.Draw()
            )
        );
        Recovers(NestedBlocks.Find(new BlockWeb([15, 15, 15], [15, 15, 15]) { Shape = 1 }.Draw()));
    }

    [
        Theory,
        InlineData("1"),
        InlineData("1111"),
        InlineData("1 1 1"),
        InlineData("111 111"),
        InlineData("100 010 001"),
        InlineData("110 000 100"),
        InlineData("00 00"),
        InlineData("52 03")
    ]
    public void Degenerate_webs_get_a_number_or_null(string rows) =>
        Assert.All(Measure.Structure.Concat(Measure.Indices), measure =>
            Assert.True(double.IsFinite(measure.Of(Webs.Of(rows)) ?? 0), measure.Name)
        );
}
