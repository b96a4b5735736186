using CsCheck;

namespace Coexist.Tests;

public class NestednessTests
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
    public void Nodf_and_discrepancy_match_their_definitions() =>
        Webs.Any(70, 6)
            .Where(web => web.Species.Count > 2)
            .Holds(web =>
            {
                Expect.Close(new PlainStructure(web).Nodf(), Nestedness.Nodf(web), 1e-12);
                Expect.Close(new PlainStructure(web).Nodf(), Nestedness.Nodf(web.Transposed()), 1e-12);
                Expect.Close(new PlainStructure(web).Discrepancy(), Measure.Named("discrepancy").Of(web), 0);
            });
}
