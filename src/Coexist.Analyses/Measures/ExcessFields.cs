using Coexist.Analyses.Species;
using Coexist.Generators;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Statistics;

namespace Coexist.Analyses.Measures;

/// <summary>The table, finding and figure of each pair's count against what abundances predict.</summary>
internal static class ExcessFields
{
    public const string TableName = "link_excess";
    private const double Level = SignificanceTests.Level;

    public static void Add(Result result, Network network, NullModel model)
    {
        bool isGiven = result.Tables.Exists(table => table.Name == TableName);
        if (isGiven || model.Excesses is null || network is not BipartiteNetwork web)
            return;
        if ((long)web.RowCount * web.ColumnCount > LinkExcess.MostPairs)
        {
            result.Note($"The table {TableName} is left out above {Wording.Grouped(LinkExcess.MostPairs)} pairs.");
            return;
        }

        LinkExcess[] pairs = model.Excesses(web);
        result.Add(TableOf(web, pairs), ("z", "the other guild has one species"));
        result.Add(FindingOf(web, pairs));
        string caption =
            "Each pair's count against what the abundances predict. "
            + "On the line they are equal, and the largest excess and deficit are named.";
        result.Add(new Figure(TableName, caption, () => [AgainstExpected(web, pairs)]));
        result.Methods.Add(
            "Each pair's count was compared with its binomial distribution under that model, two-sided, and adjusted "
                + $"for the number of pairs ({result.Cite(Source.Holm)})."
        );
    }

    private static bool IsAbove(LinkExcess pair) => pair.AdjustedP <= Level && pair.Excess > 0;

    private static bool IsBelow(LinkExcess pair) => pair.AdjustedP <= Level && pair.Excess < 0;

    private static string Verdict(LinkExcess pair)
    {
        if (IsAbove(pair))
            return "excess";
        return IsBelow(pair) ? "deficit" : "unclear";
    }

    private static string Names(BipartiteNetwork web, LinkExcess pair) =>
        $"{Wording.Quote(web.Species[pair.Link.From])} with {Wording.Quote(web.Species[pair.Link.To])}";

    // One pair, or none.
    private static IEnumerable<LinkExcess> Largest(BipartiteNetwork web, IEnumerable<LinkExcess> among) =>
        among
            .OrderByDescending(pair => Math.Abs(pair.Excess))
            .ThenBy(pair => Names(web, pair), StringComparer.Ordinal)
            .Take(1);

    private static Table TableOf(BipartiteNetwork web, LinkExcess[] pairs) =>
        Table
            .Of(TableName, "Each pair's count against the abundances", pairs)
            .WithEnds(web.Species, pair => (pair.Link.From, pair.Link.To))
            .With("weight", "their count, which may be 0", pair => pair.Link.Weight)
            .With("expected", "its mean under the abundance model", pair => pair.Expected)
            .With("excess", "weight − expected; negative for a deficit", pair => pair.Excess)
            .With("z", "the excess in standard deviations", pair => pair.Z)
            .With("p_greater", "exact chance of a count at least as large", pair => pair.PGreater)
            .With("p_less", "exact chance of a count at most as large", pair => pair.PLess)
            .With("p_adjusted", "two-sided p, adjusted for all pairs by Holm's method", pair => pair.AdjustedP)
            .With("verdict", "excess or deficit where p_adjusted is at most 0.05, and otherwise unclear", Verdict);

    private static Finding FindingOf(BipartiteNetwork web, LinkExcess[] pairs)
    {
        LinkExcess[] above = Array.FindAll(pairs, IsAbove);
        LinkExcess[] below = Array.FindAll(pairs, IsBelow);
        IEnumerable<string> InWords(string kind, LinkExcess[] among) =>
            Largest(web, among)
                .Select(pair =>
                    $"the largest {kind} is of {Names(web, pair)} ({Wording.Count((long)pair.Link.Weight, "record")}, "
                    + $"against {Prose.Number(pair.Expected)} expected)"
                );

        string all = $"{Wording.Grouped(pairs.Length)} possible pairs";
        bool anyDiffers = above.Length + below.Length > 0;
        string claim = anyDiffers
            ? $"Of the {all}, {above.Length} met more often and {below.Length} less often than the abundances predict"
            : $"None of the {all} met clearly more or less often than the abundances predict";
        return new("link-excess", claim)
        {
            Evidence = anyDiffers ? Prose.And([.. InWords("excess", above), .. InWords("deficit", below)]) : null,
            Assumptions =
                "Species without any record are left out, however abundant. "
                + "The tests are at the 5% level, allowing for their number. They take the abundances as exact and the "
                + "records as independent, so repeated visits by one animal overstate the evidence. A difference need "
                + "not be a preference: the two species may differ in season or place",
        };
    }

    // Adding 1 keeps the pairs that were never seen on logarithmic axes.
    private static Panel AgainstExpected(BipartiteNetwork web, LinkExcess[] pairs)
    {
        const int PlacesAlongAxis = 50;
        const double HeightOfLine = 0.06;
        (double, double) Place(LinkExcess pair) => (pair.Expected + 1, pair.Link.Weight + 1);
        (int, double) Spot(LinkExcess pair) => ((int)(PlacesAlongAxis * Math.Log(pair.Expected + 1)), pair.Link.Weight);
        Subject SubjectOf(LinkExcess[] alike)
        {
            Link link = alike[0].Link;
            string expected = Readable.Number(alike[0].Expected, 3);
            string others = alike.Length > 1 ? $"; {Wording.Count(alike.Length - 1, "more pair")} at this place" : "";
            return Subject.OfLink(
                web,
                link.From,
                link.To,
                $"{Readable.Number(link.Weight)} seen, {expected} expected{others}"
            );
        }
        Dots Series(string verdict, string colour, string label)
        {
            LinkExcess[][] spots =
            [
                .. pairs.Where(pair => Verdict(pair) == verdict).GroupBy(Spot, (_, alike) => alike.ToArray()),
            ];
            return new(spots.Select(alike => Place(alike[0])), colour, label) { Subjects = spots.Select(SubjectOf) };
        }
        double most = 1 + pairs.Max(pair => Math.Max(pair.Expected, pair.Link.Weight));
        // Each name has a line of its own above all dots, with a thread down to its pair.
        double line = Math.Pow(most, HeightOfLine);
        Mark[] Label(LinkExcess pair, int place)
        {
            const int LongestName = 22;
            string Name(int species) => Readable.Shorten(web.Species[species], LongestName);
            var (x, y) = Place(pair);
            double top = most * Math.Pow(line, place + 1);
            string names = $" {Name(pair.Link.From)} – {Name(pair.Link.To)} ";
            int side = x * x > most ? -1 : 1;
            return [new Strokes([(x, y, x, top)], Weight: 0.5f), new Words(x, top, names, side, Size: 9)];
        }
        Mark[] marks =
        [
            new Line([(1, 1), (most, most)], Colours.Grey, Weight: 1),
            Series("unclear", Colours.Grey, "no clear difference"),
            Series("excess", Colours.Red, "excess"),
            Series("deficit", Colours.Blue, "deficit"),
            .. Largest(web, pairs.Where(IsAbove)).Concat(Largest(web, pairs.Where(IsBelow))).SelectMany(Label),
        ];
        return new("Expected count + 1", "Observed count + 1", marks)
        {
            LogX = true,
            LogY = true,
            YRange = (1 / line, most * line * line * line),
        };
    }
}
