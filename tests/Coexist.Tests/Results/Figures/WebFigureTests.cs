using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Names;
using SkiaSharp;

namespace Coexist.Tests;

public class WebFigureTests
{
    [Fact]
    public void Ribbons_are_in_proportion_to_their_weights_and_fill_their_bars() =>
        Webs.Any(8, 12, heaviest: 162)
            .Holds(web =>
            {
                var parts = WebDiagram.Of(web).Scene().Named();
                Outline RibbonOf(Link link) =>
                    parts
                        .Single(part =>
                            part.Subject.Species.SequenceEqual([
                                SpeciesKey.Of(web, link.From),
                                SpeciesKey.Of(web, link.To),
                            ])
                        )
                        .Outline;

                // The corners go clockwise from the top left.
                double unit =
                    Thickness(RibbonOf(web.Links.MaxBy(link => link.Weight))) / web.Links.Max(link => link.Weight);
                Assert.All(web.Links, link => Expect.Within(unit * link.Weight, Thickness(RibbonOf(link)), 1e-3));
                foreach (var row in web.Links.GroupBy(link => link.From, RibbonOf))
                    AssertFilled(row.Key, row.Select(ribbon => (ribbon.Points[0].Y, ribbon.Points[3].Y)));
                foreach (var column in web.Links.GroupBy(link => link.To, RibbonOf))
                    AssertFilled(column.Key, column.Select(ribbon => (ribbon.Points[1].Y, ribbon.Points[2].Y)));

                void AssertFilled(int species, IEnumerable<(float Top, float Bottom)> ends)
                {
                    SKPoint[] bar = parts
                        .Single(part => part.Subject.Species.SequenceEqual([SpeciesKey.Of(web, species)]))
                        .Outline.Points;
                    double edge = bar[0].Y;
                    foreach (var (top, bottom) in ends.Order())
                    {
                        Expect.Within(edge, top, 1e-3);
                        edge = bottom;
                    }
                    Expect.Within(bar[3].Y, edge, 1e-3);
                }
            });

    [Fact]
    public void A_large_guild_is_folded_from_its_rarest_species_up_and_the_figure_says_so()
    {
        // Column j has the total 3 (j + 1).
        var web = new BipartiteNetwork(Webs.Grid(3, 80, (_, j) => j + 1));
        Figure figure = WebDiagram.Of(web);
        Assert.Contains("the 44 other partners are folded", figure.Caption);
        string[] expected = [.. Enumerable.Range(45, 36).Select(j => $"column {j}"), "44 others"];
        Assert.Empty(expected.Except(figure.Scene().Texts()));
        Assert.DoesNotContain("column 44", figure.Scene().Texts());
        Assert.Contains(figure.Scene().Named(), part =>
            part.Subject.Text == $"44 others: total weight {3 * 44 * 45 / 2}"
        );
    }

    [Fact]
    public void Links_among_folded_species_are_left_out_where_they_would_dwarf_the_rest()
    {
        // 64 × 64 of the 100 × 100 links.
        var web = new BipartiteNetwork(Webs.Grid(100, 100, (_, _) => 1));
        Assert.Contains("Not drawn: links among the others (41% of all links)", WebDiagram.Of(web).Scene().Texts());
    }

    [Theory, InlineData(false), InlineData(true)]
    public void In_the_matrix_stronger_is_darker(bool isGrey)
    {
        var web = new BipartiteNetwork(Webs.Grid(2, 3, (i, j) => Math.Pow(3, (3 * i) + j)));
        float[] lightness =
        [
            .. MatrixFigure
                .Of("matrix", "", web)
                .Scene(new() { IsGrey = isGrey })
                .Named()
                .OrderBy(cell => Drawn.Number(cell.Subject.Text.Split(' ')[1]))
                .Select(cell => (float)(cell.Pen.Colour.Red + cell.Pen.Colour.Green + cell.Pen.Colour.Blue)),
        ];
        Assert.Equal(6, lightness.Distinct().Count());
        Assert.Equal(lightness.OrderDescending(), lightness);
    }

    [Fact]
    public void A_small_guild_is_named_beside_a_large_one()
    {
        string[] texts = MatrixFigure.Of("matrix", "", Webs.Random(1, 150, 20)).Scene().Texts();
        Assert.Equal(20, texts.Count(text => text.StartsWith("column ", StringComparison.Ordinal)));
        Assert.DoesNotContain("row 1", texts);
    }

    [Fact]
    public void A_food_web_has_its_species_at_their_trophic_levels()
    {
        // The fish eats the alga and the larva, so its level is 1 + (1 + 2) / 2.
        var web = new FoodWeb(Webs.Digits("011 001 000"), ["alga", "larva", "fish"]);
        Scene scene = InProcess.Run("indices", web)[0].Figure("food_web").Scene();
        float Height(string name) =>
            -scene.Named().Single(part => part.Subject.Species is [var own] && own.Name == name).Outline.Points[0].Y;
        Expect.Close(1.5, (Height("fish") - Height("alga")) / (Height("larva") - Height("alga")), 1e-4);
        Assert.True(Height("larva") > Height("alga"));
        Assert.Empty(web.Species.Except(scene.Texts()));
        Assert.Equal(3, scene.Named().Count(part => part.Subject.IsLink));
    }

    [Fact]
    public void A_link_bends_around_a_species_that_stands_in_its_way()
    {
        var chain = new FoodWeb(Webs.Digits("011 001 000"), ["vole", "weasel", "buzzard"]);
        var parts = InProcess.Run("indices", chain)[0].Figure("food_web").Scene().Named();
        SKPoint[] Points(params string[] names) =>
            parts.Single(part => part.Subject.Species.Select(own => own.Name).SequenceEqual(names)).Outline.Points;
        SKPoint weasel = Points("weasel")[0];
        SKPoint beside = Points("vole", "buzzard").MinBy(point => Math.Abs(point.Y - weasel.Y));
        Assert.True(Math.Abs(beside.X - weasel.X) > 9);
    }

    [Fact]
    public void Shortened_names_still_tell_the_species_apart()
    {
        string[] rows = ["Cirsium vulgare (Savi) Tenore, 1835", "Clinopodium vulgare Linnaeus, 1753"];
        string[] columns = [.. Enumerable.Range(9, 3).Select(k => $"Lasioglossum (Dialictus) morphospecies {k}")];
        var web = new BipartiteNetwork(Webs.Digits("321 210"), rows, columns);
        string[] texts = WebDiagram.Of(web).Scene(new() { Millimetres = 85 }, new([web])).Texts();
        Assert.Equal(5, texts.Count(text => text.Contains('…')));
        Assert.Distinct(texts);
        Assert.DoesNotContain(texts, text => text.StartsWith("C. ", StringComparison.Ordinal));
    }

    [Theory, InlineData("simulate", "trajectory"), InlineData("flows", "flows")]
    public void Time_series_and_flows_name_their_species(string command, string figure)
    {
        BipartiteNetwork web = Webs.Of("321 210 111");
        Assert.Empty(web.Species.Except(InProcess.Run(command, web)[0].Figure(figure).Scene().Texts()));
    }

    private static double Thickness(Outline ribbon) => ribbon.Points[3].Y - ribbon.Points[0].Y;
}
