using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Tests;

public class FigureLayoutTests
{
    [Theory, InlineData(null), InlineData(85.0), InlineData(180.0)]
    public void In_every_kind_of_figure_the_text_is_legible_inside_the_page_and_names_the_guilds(double? millimetres)
    {
        var figures = Declarations
            .OfAnalyses.Value.SelectMany(run => run.Result.Figures, (run, figure) => (figure, run.Result.Cast))
            .DistinctBy(each => each.figure.Name);
        foreach (var (figure, cast) in figures)
        {
            Scene scene = figure.Scene(new() { Millimetres = millimetres }, cast);
            SKRect page = SKRect.Inflate(SKRect.Create(scene.Size), 0.5f, 0.5f);
            double pointsPerUnit = (millimetres / 25.4 * 72 / scene.Size.Width) ?? 0.75;
            Assert.All(scene.Labels(), label =>
            {
                Assert.True(page.Contains(label.Bounds), $"{figure.Name}: {label.Text()}");
                Assert.InRange(label.Text.Size * pointsPerUnit, 6, 11);
                Assert.DoesNotMatch(@"(?i)\b(rows|columns|(row|column) species)\b", label.Text());
            });
        }
    }

    [Fact]
    public void Panels_share_one_legend_unless_a_colour_has_two_meanings()
    {
        static Panel Of(string label) => new("x", "y", [new Dots([(1, 2)], Colours.Blue, label)]);
        static string[] Texts(params Panel[] panels) => new Figure("f", "", () => panels).Scene().Texts();
        Assert.Single(Texts(Of("mown"), Of("mown"), Of("mown")), "mown");
        Assert.Equal(2, Texts(Of("mown"), Of("grazed"), Of("mown")).Count(text => text == "mown"));
    }

    [Fact]
    public void In_grey_no_ink_has_colour_and_no_two_series_look_alike()
    {
        Mark[] curves = [.. Enumerable.Range(0, 6).Select(k => new Line([(0, 0), (1, k)], Colours.Series(k), $"{k}"))];
        var signed = new ColourScale("r", -1, 1) { Ramp = Ramp.Signed };
        Panel[] panels = [new("", "", curves), Charts.Heat("", "", [(0, 0, -1), (1, 0, 1)], signed)];
        Scene scene = new Figure("f", "", () => panels).Scene(new() { IsGrey = true });

        Assert.All(scene.Shapes(), shape =>
            Assert.Single(new[] { shape.Pen.Colour.Red, shape.Pen.Colour.Green, shape.Pen.Colour.Blue }.Distinct())
        );
        Pen[] pens = [.. scene.Named().Select(part => part.Pen)];
        Assert.Equal(6, pens.Where(pen => !pen.Fills).DistinctBy(pen => pen.Colour).Count());
        Assert.True(pens.Count(pen => pen.Dashes is not null) >= 4);
        Assert.True(pens[^2].Colour.Red > pens[^1].Colour.Red + 100);
    }

    [Fact]
    public void Names_of_points_cover_neither_each_other_nor_a_dot()
    {
        var random = new Random(1);
        NamedPoint[] points =
        [
            .. Enumerable
                .Range(0, 24)
                .Select(k => new NamedPoint($"site {k}", random.NextDouble(), random.NextDouble())),
        ];
        Scene scene = new Figure("f", "", () => [Charts.Scatter("x", "y", points)]).Scene();
        Label[] names = Array.FindAll(scene.Labels(), label =>
            label.Text().StartsWith("site", StringComparison.Ordinal)
        );
        Assert.True(names.Length >= 20);
        Assert.All(names, name =>
        {
            Assert.Single(names, other => other.Bounds.IntersectsWith(name.Bounds));
            Assert.DoesNotContain(scene.Named(), dot => name.Bounds.Contains(dot.Outline.Points[0]));
        });
    }
}
