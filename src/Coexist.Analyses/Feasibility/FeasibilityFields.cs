using Coexist.Analyses.Species;
using Coexist.Communities;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Statistics;

namespace Coexist.Analyses.Feasibility;

/// <summary>The fields and findings of `feasibility`.</summary>
internal static class FeasibilityFields
{
    public const string SpeciesTableName = "species_risk";
    private const string NoOverlap = "the two domains do not meet, or share too little to sample";

    private static readonly Detail SizeError = new("log10_feasibility_se", Detail.PlusMinus)
    {
        Meaning = "its standard error",
    };
    private static readonly Field Overlap = new("log10_overlap")
    {
        Label = "log₁₀ overlap",
        Scale = "at most 0",
        Meaning = "share of directions in both networks' domains, at the same strengths",
        WhyNull = NoOverlap,
    };
    private static readonly Detail OverlapError = SizeError with { Name = "log10_overlap_se" };
    private static readonly Field OverlapShare = new("overlap_share")
    {
        Label = "Overlap share",
        Scale = "0 to 1",
        Meaning = "share of this domain that lies in the other",
        WhyNull = NoOverlap,
    };

    public static void AddSize(Result result, Estimate? size, double? perSpecies)
    {
        SectionOf(result)
            .Add(CommunityMeasures.Log10Feasibility, size?.Value)
            .Add(SizeError, size?.StandardError)
            .Add(CommunityMeasures.FeasibilityPerSpecies, perSpecies);
        result.Methods.Add(
            $"The size of the feasibility domain ({Source.Lampo.Short}) was estimated by minimax tilting "
                + $"({result.Cite(Source.Botev)}) with randomised quasi-Monte Carlo points."
        );
    }

    public static void Explain(
        Result result,
        Estimate size,
        double? perSpecies,
        FeasibilityOptions options,
        bool isStable
    )
    {
        if (size.StandardError > options.Tolerance)
        {
            result.Note(
                $"The standard error of {Readable.Number(size.StandardError, 2)} is the least that "
                    + $"{options.MaxSamples} samples gave."
            );
        }
        if (!isStable)
        {
            result.Note(
                "The community is unstable: its feasibility domain exists, but describes no community that persists."
            );
        }

        string share =
            $"a share of 10^{Readable.Number(size.Value, 3)} of the directions that their growth rates can take";
        string each = $"{Readable.Number(perSpecies, 2)} per species (0.5 without interactions)";
        result.Findings.Add($"All species have a positive equilibrium for {share}, or {each}.");
    }

    public static void AddSpecies(
        Result result,
        Network network,
        IReadOnlyList<double> angles,
        IReadOnlyList<Estimate?>? effects,
        bool fromCentre
    )
    {
        TableBuilder<int> table = SpeciesTable
            .Of(SpeciesTableName, "Species in the feasibility domain", network)
            .With(
                "exclusion_angle",
                "degrees from the growth rates (by default the domain's centroid) to this species' exclusion; "
                    + "the smaller, the more at risk",
                i => angles[i]
            );
        if (effects is not null)
        {
            table
                .With(
                    "removal_effect",
                    "change in log₁₀ feasibility when it is removed; 0.301 for a species without interactions",
                    i => effects[i]?.Value
                )
                .With("removal_effect_se", "its standard error", i => effects[i]?.StandardError);
        }
        result.Add(table, ("removal_effect", "the matrix without that species is singular"));

        string origin = fromCentre ? "the centre of that domain" : "the growth rates given";
        if (Sample.Varies(angles))
            result.Findings.Add($"Nearest to exclusion, from {origin}: {Leaders.Of(network, i => -angles[i])}.");
    }

    public static void AddOverlap(Result result, Estimate? overlap, Estimate own)
    {
        double? share = overlap is { } part ? Coexist.Feasibility.ShareOf(part, own) : null;
        SectionOf(result)
            .Add(Overlap, overlap?.Value)
            .Add(OverlapError, overlap?.StandardError)
            .Add(OverlapShare, share);
    }

    private static Section SectionOf(Result result) =>
        result.Section("Under how many conditions do all species coexist?", Source.Lampo);
}
