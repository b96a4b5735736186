using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>`feasibility`: the size of the feasibility domain, and each species' place in it.</summary>
internal static class FeasibilityAnalysis
{
    public static readonly Setting<double> Tolerance = Setting.Number(
        "tolerance",
        "The standard error to reach, in log₁₀ units; by default 0.002, and 0.02 for the removal effects of analyze.",
        null,
        "above 0",
        value => value > 0
    );
    public static readonly Setting<string> GrowthRates = Setting.Text(
        "growth-rates",
        "FILE|X",
        "Your own intrinsic growth rates: one number, or a file with a species and a number on each line."
    );

    private static readonly Setting<bool> Removals = Setting.Flag(
        "removals",
        "Also find how feasibility changes when each species is removed."
    );
    private static readonly Setting<string> Overlap = Setting.Text(
        "overlap",
        "FILE",
        "Also find the overlap with the domain of this network, which has the same species."
    );

    public static readonly Analysis Definition = new(
        "feasibility",
        "Under how many conditions do all species coexist?",
        "examples/meadow.csv --sweep 12",
        [.. CommunitySetup.Settings, Tolerance, GrowthRates, Removals, Overlap, CommunitySetup.Sweep],
        Fill
    );

    private const string Singular = "the interaction matrix is singular, so that the feasibility domain has no volume";

    private static void Fill(Subject subject)
    {
        CommunitySetup setup = subject.Community;
        Result result = subject.Result;
        int species = subject.Network.Species.Count;
        var options = new FeasibilityOptions { Tolerance = subject.Use(Tolerance, 0.002) };
        Estimate? Size(Community community, Execution run) =>
            Feasibility.Invert(community.Matrix) is { } facets ? Feasibility.Log10Size(facets, options, run) : null;
        Estimate? size = Size(setup.Matrix, subject.Run);
        Section section = result
            .Section("Under how many conditions do all species coexist?", Source.Lampo)
            .Add(
                "log10_feasibility",
                "log₁₀ feasibility",
                "at most 0",
                "share of all growth-rate directions that keep everyone",
                size?.Value,
                Singular
            )
            .Detail("log10_feasibility_se", "±", "its standard error", size?.StandardError)
            .Add(
                "feasibility_per_species",
                "Feasibility per species",
                "0 to 1",
                "its S-th root; 0.5 without interactions",
                size is null ? null : Math.Pow(10, size.Value.Value / species)
            );
        result.Methods.Add(
            $"The size of the feasibility domain ({Source.Lampo.Short}) was estimated by minimax tilting "
                + $"({result.Cite(Source.Botev)}) with randomised quasi-Monte Carlo points."
        );
        setup.AddSweep(Size);
        if (size is not { } found)
            return;
        if (found.StandardError > options.Tolerance)
        {
            result.Note(
                $"The standard error of {Readable.Number(found.StandardError, 2)} is the least that "
                    + $"{options.MaxSamples} samples gave."
            );
        }
        if (setup.Margin <= 0)
        {
            result.Note(
                "The community is unstable: its feasibility domain exists, but describes no community that persists."
            );
        }
        result.Findings.Add(
            $"All species have a positive equilibrium for a share of 10^{Readable.Number(found.Value, 3)} of the "
                + "directions that their growth rates can take, or "
                + $"{Readable.Number(result["feasibility_per_species"], 2)} per species (0.5 without interactions)."
        );
        AddSpecies(subject, options);
        if (subject.Settings.Text(Overlap) is not null)
            AddOverlap(subject, section, found, options);
    }

    private static void AddSpecies(Subject subject, FeasibilityOptions options)
    {
        Community community = subject.Community.Matrix;
        double[]? rates = subject.PerSpecies(GrowthRates);
        IReadOnlyList<double> angles = Feasibility.ExclusionAngles(community, rates);
        Table<int> table = subject
            .SpeciesTable("species_risk", "Species in the feasibility domain")
            .With(
                "exclusion_angle",
                "degrees from the growth rates (by default the domain's centroid) to this species' exclusion; "
                    + "the smaller, the more at risk",
                i => angles[i]
            );
        if (Sample.Varies(angles))
        {
            subject.Result.Findings.Add(
                "Nearest to exclusion, from "
                    + $"{(rates is null ? "the centre of that domain" : "the growth rates given")}: "
                    + $"{subject.Leaders(i => -angles[i])}."
            );
        }
        if (subject.Settings.Get(Removals) || (subject.IsOverview && IndexAnalysis.WantsCostly(subject)))
        {
            IReadOnlyList<Estimate?> effects = Feasibility.RemovalEffects(
                community,
                subject.IsOverview && !subject.Settings.Has(Tolerance) ? new() { Tolerance = 0.02 } : options,
                subject.Run
            );
            table
                .With(
                    "removal_effect",
                    "change in log₁₀ feasibility when it is removed; 0.301 for a species without interactions",
                    i => effects[i]?.Value
                )
                .With("removal_effect_se", "its standard error", i => effects[i]?.StandardError);
        }
        subject.Result.Add(table, ("removal_effect", "the matrix without that species is singular"));
    }

    private static void AddOverlap(Subject subject, Section section, Estimate own, FeasibilityOptions options)
    {
        subject.Use(Overlap);
        string path = subject.Settings.Get(Overlap);
        Network other = NetworkFile.Read(path, ReadSettings.From(subject.Settings) with { Kind = subject.Network.Kind })
            is [var only]
            ? only
            : throw new CoexistException($"{path}: it holds several networks. Give --overlap a file with one.");
        Community second =
            other as Community ?? Mutualism.Build((BipartiteNetwork)other, subject.Community.Options, subject.Run);
        Estimate? overlap = Feasibility.Log10Overlap(subject.Community.Matrix, second, options, subject.Run);
        section
            .Add(
                "log10_overlap",
                "log₁₀ overlap",
                "at most 0",
                "share of directions in both networks' domains, at the same strengths",
                overlap?.Value,
                "the two domains do not meet, or share too little to sample"
            )
            .Detail("log10_overlap_se", "±", "its standard error", overlap?.StandardError)
            .Add(
                "overlap_share",
                "Overlap share",
                "0 to 1",
                "share of this domain that lies in the other",
                overlap is null ? null : Math.Min(1, Math.Pow(10, overlap.Value.Value - own.Value))
            );
    }
}
