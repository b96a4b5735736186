using Coexist.Results.Figures;
using Coexist.Results.Views;

namespace Coexist.Analyses.Verdicts;

/// <summary>A web beside its baseline at each set of strengths tried, which shows how far a verdict holds.</summary>
/// <param name="Name">The figure's name.</param>
/// <param name="Quantity">What is compared.</param>
/// <param name="Baseline">What it is compared with.</param>
internal sealed record VerdictFigure(string Name, string Quantity, string Baseline)
{
    private const int RoomForAxes = 80;
    private const int LineHeight = 20;

    /// <param name="tried">The strengths, with those assumed first.</param>
    /// <param name="log10Ratios">log₁₀ of the web's value over the baseline's, at each.</param>
    /// <param name="verdict">What each says.</param>
    public Figure Of(IReadOnlyList<MutualismOptions> tried, double?[] log10Ratios, GridVerdict verdict)
    {
        string Strengths(int i) =>
            $"ρ {Readable.Number(tried[i].Rho, 2)}, δ {Readable.Number(tried[i].Delta, 2)}"
            + (i == 0 ? " (assumed)" : "");
        IEnumerable<int> lines = Enumerable.Range(0, tried.Count);
        Dots Series(Tendency tendency, string colour) =>
            Charts.DotsOf(
                lines.Where(i => verdict.Tried[i] == tendency).Select(i => new NamedPoint("", log10Ratios[i], i)),
                colour,
                Wording.Hyphenated(tendency),
                size: 8
            );
        Panel Draw() =>
            new(
                $"{Wording.Capitalised(Quantity)} over that of {Baseline} (log₁₀)",
                "",
                [
                    new Rule(0, Upright: true, Colours.Grey),
                    Series(Tendency.Lower, Colours.Red),
                    Series(Tendency.Unclear, Colours.Grey),
                    Series(Tendency.Higher, Colours.Blue),
                ]
            )
            {
                YRange = (tried.Count - 0.5, -0.5),
                YNames = [.. lines.Select(i => ((double)i, Strengths(i)))],
            };
        string caption =
            $"This web's {Quantity} beside that of {Baseline}, at each competition ρ and trade-off δ that was tried. "
            + "At the dashed line the two are equal, and at 1 the web's is ten times as large.";
        return new(Name, caption, () => [Draw()], Height: RoomForAxes + (LineHeight * Math.Max(2, tried.Count)));
    }
}
