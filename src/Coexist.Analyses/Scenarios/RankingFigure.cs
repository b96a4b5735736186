using Coexist.Results.Figures;
using Coexist.Results.Views;
using Coexist.Scenarios;
using Coexist.Statistics;

namespace Coexist.Analyses.Scenarios;

/// <summary>
/// The leading changes by each effect, under every assumption; and the two effects against each other.
/// </summary>
internal static class RankingFigure
{
    private const int Shown = 15;
    private const int MostExplored = 20_000;
    private const int LongestEnd = 14;

    /// <summary>Null if no change has an effect with a value.</summary>
    public static Figure? Of(RankedChanges ranked)
    {
        EffectRankings[] effects = Array.FindAll(ranked.Effects, effect => effect.Main.Leaders.Length > 0);
        if (effects.Length == 0)
            return null;
        Panel[] Panels()
        {
            Panel[] leading = Array.ConvertAll(effects, effect => Leading(ranked, effect));
            return effects is [var robustness, var feasibility]
                ? [.. leading, Both(ranked, robustness, feasibility)]
                : leading;
        }
        return new(
            "ranking",
            "The leading changes by each effect, with a dot for each rule or set of strengths; and, where there are "
                + "two effects, every change by both.",
            Panels,
            Across: 2,
            Width: 560,
            Height: 420
        );
    }

    private static string Axis(RankedChanges ranked, EffectRankings effect)
    {
        if (effect == ranked.Robustness)
            return "Change in robustness";
        return ranked.Kind == SingleChange.Species
            ? "Change in log feasibility, less the guild's mean"
            : "Change in log feasibility";
    }

    private static Panel Leading(RankedChanges ranked, EffectRankings effect)
    {
        int[] first = [.. ranked.InOrder.OrderBy(change => effect.Main.Ranks[change] ?? int.MaxValue).Take(Shown)];
        (double, double)[] Places(Ranking ranking) =>
            Sample.Complete(first.Select((change, line) => (ranking.EffectOf(change)?.Value, (double?)-line)));
        IEnumerable<Subject> Subjects(Ranking ranking) =>
            first
                .Where(change => ranking.EffectOf(change) is not null)
                .Select(change => SubjectOf(ranked, change, Readable.Number(ranking.EffectOf(change)?.Value, 3)));
        Dots Series(int k) => Unnamed(k) with { Subjects = Subjects(effect.Rankings[k]) };
        Dots Unnamed(int k)
        {
            if (effect == ranked.Robustness)
                return new(Places(effect.Rankings[k]), Colours.Series(k), effect.Assumptions[k], Size: k == 0 ? 8 : 6);
            return k == 0
                ? new(Places(effect.Main), Colours.Blue, "strengths assumed", Size: 8)
                : new(Places(effect.Rankings[k]), Colours.Grey, k == 1 ? "other strengths" : "", Size: 4);
        }
        IEnumerable<Mark> dots = Enumerable.Range(0, effect.Rankings.Length).Reverse().Select(Series);
        return new(Axis(ranked, effect), "", [new Rule(0, Upright: true, Colours.Grey), .. dots])
        {
            YNames = [.. first.Select((change, line) => ((double)-line, Label(ranked, change)))],
        };
    }

    private static string Label(RankedChanges ranked, int change)
    {
        string Short(int species) => Readable.Shorten(Abbreviated(ranked.Network.Species[species]), LongestEnd);
        var (from, to, _, _) = ranked.Changes[change];
        return to is { } other ? $"{Short(from)}, {Short(other)}" : ranked.Network.Species[from];
    }

    // "Knautia arvensis" as "K. arvensis", where it would not fit.
    private static string Abbreviated(string name)
    {
        bool isBinomial = name.Split(' ') is [[>= 'A' and <= 'Z', ..], [>= 'a' and <= 'z', _, _, _, ..], ..];
        return isBinomial && name.Length > LongestEnd
            ? $"{name[0]}.{name[name.IndexOf(' ', StringComparison.Ordinal)..]}"
            : name;
    }

    private static Subject SubjectOf(RankedChanges ranked, int change, string text = "")
    {
        var (from, to, _, _) = ranked.Changes[change];
        return to is { } other
            ? Subject.OfLink(ranked.Network, from, other, text)
            : Subject.OfSpecies(ranked.Network, from, text);
    }

    // Changes with the same effects share a dot.
    private static Panel Both(RankedChanges ranked, EffectRankings robustness, EffectRankings feasibility)
    {
        (double? X, double? Y) Place(int change) =>
            (robustness.Main.EffectOf(change)?.Value, feasibility.Main.EffectOf(change)?.Value);
        Subject Shared(IEnumerable<int> alike) =>
            SubjectOf(ranked, alike.First(), alike.Count() > 1 ? $"one of {alike.Count()} changes at this place" : "");
        Dots Series(bool areTop, string colour, string label, float size)
        {
            var spots = ranked
                .InOrder.Where(change => (robustness.IsAlwaysTop(change) && feasibility.IsAlwaysTop(change)) == areTop)
                .GroupBy(Place)
                .Where(spot => spot.Key is { X: not null, Y: not null })
                .ToArray();
            return new(Sample.Complete(spots.Select(spot => spot.Key)), colour, label, size)
            {
                Subjects = spots.Length > MostExplored ? null : spots.Select(Shared),
            };
        }
        Mark[] marks =
        [
            Series(areTop: false, Colours.Faint(Colours.Blue), "", size: 5),
            Series(areTop: true, Colours.Red, "always in the first tenth", size: 6),
        ];
        return new(Axis(ranked, robustness), Axis(ranked, feasibility), marks);
    }
}
