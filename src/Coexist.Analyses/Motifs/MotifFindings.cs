using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Motifs;

/// <summary>The finding on a web's motifs.</summary>
internal static class MotifFindings
{
    private const string Topic = "motifs";

    // With fewer, no adjusted p can reach 5%.
    private const int FewestDraws = 19;

    public static Finding Of(Network web, CountedMotif[] motifs, NullModel? model) =>
        model is null ? Described(motifs) : Tested(web, motifs, model);

    private static Finding Described(CountedMotif[] motifs)
    {
        int present = motifs.Count(motif => motif.Count > 0);
        return new(Topic, $"The web holds {present} of the {Wording.Count(motifs.Length, "possible motif")}")
        {
            Assumptions =
                "Their counts mostly follow the web's size and its species' numbers of partners, so without a null "
                + "model none can be called common or rare",
        };
    }

    private static Finding Tested(Network web, CountedMotif[] motifs, NullModel model)
    {
        string baseline = $"random webs with {model.LikenessTo(web)}";
        int varying = motifs.Count(motif => motif.AdjustedP is not null);
        if (motifs[0].Test?.Draws.Count < FewestDraws)
            return new(Topic, $"The motifs were tested on too few draws (it takes {FewestDraws}) to show a difference");
        if (varying == 0)
            return new(Topic, $"Every motif is exactly as common in all the drawn {baseline}, so none can be tested");

        CountedMotif[] commoner = Array.FindAll(motifs, motif => motif.IsCommoner);
        CountedMotif[] rarer = Array.FindAll(motifs, motif => motif.IsRarer);
        var finding = new Finding(Topic, "No motif is clearly commoner or rarer than by chance")
        {
            Baseline = baseline,
            Assumptions = $"The tests are two-sided at the 5% level, allowing for the {varying} counts that can vary",
        };
        if (commoner.Length + rarer.Length == 0)
            return finding;

        finding = finding with
        {
            Claim =
                $"Of the {motifs.Length} motifs, {AreSo(commoner)} commoner and {AreSo(rarer)} rarer than by chance",
            Evidence = Prose.And([.. Farthest("above", commoner), .. Farthest("below", rarer)]),
        };
        return finding
            .Assuming("Motifs overlap, so these are not separate pieces of evidence")
            .Assuming(WhatElseDiffers(web, model));
    }

    private static string AreSo(CountedMotif[] motifs) =>
        motifs.Length == 0 ? "none is" : Wording.Count(motifs.Length, "is", "are");

    private static IEnumerable<string> Farthest(string side, CountedMotif[] motifs) =>
        motifs
            .OrderByDescending(motif => Math.Abs(motif.Test?.Z ?? double.PositiveInfinity))
            .Take(1)
            .Select(motif =>
                $"farthest {side} is motif {motif.Code} ({motif.Meaning}; "
                + $"it occurs {Prose.Number((double)motif.Count)} "
                + $"times, against a mean of {Prose.Number(motif.Test?.Mean)})"
            );

    private static string? WhatElseDiffers(Network web, NullModel model)
    {
        if (web is FoodWeb)
            return "This null model does not keep the number of loops, or of pairs that eat each other";
        if (model.Preserves.HasFlag(Preserved.RowDegrees | Preserved.ColumnDegrees))
            return null;
        string free = model.Preserves.HasFlag(Preserved.Links)
            ? "the species' numbers of partners"
            : "the number of links";
        return $"This null model does not keep {free}, which alone can make such differences";
    }
}
