using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>The fields and tables that say how much of a web was seen.</summary>
internal sealed class CompletenessFields(Result result, SampledWeb sampled)
{
    public const string Question = "How much of it was seen?";

    /// <summary>With fewer, a species' coverage says little. That of a species seen once is even 1.</summary>
    public const int FewestVisitsOfSpecies = 10;

    private const string NothingUnseen = "too few were seen once for any to be estimated as unseen";
    private const string NoRepeat = "nothing was seen twice";
    private const string BiasCorrected = "the form that vegan calls Chao1";
    private const double UsualCoverage = 0.9;

    private static readonly Field Singletons = new("singletons") { Label = "Singletons", Meaning = "links seen once" };
    private static readonly Field Doubletons = new("doubletons") { Label = "Doubletons", Meaning = "links seen twice" };
    private static readonly Detail Chao1Error = new("chao1_se", Detail.StandardError)
    {
        Meaning = "its standard error",
        WhyNull = NothingUnseen,
    };
    private static readonly Detail Chao1Lower = new("chao1_lower", "95% from")
    {
        Meaning = "the lower end of its 95% interval",
        WhyNull = NothingUnseen,
    };
    private static readonly Detail Chao1Upper = new("chao1_upper", "to")
    {
        Meaning = "the upper end",
        WhyNull = NothingUnseen,
    };
    private static readonly Field Hill1 = new("hill1")
    {
        Label = "Hill number 1",
        Meaning = "effective number of common links: e to their entropy",
    };
    private static readonly Field Hill2 = new("hill2")
    {
        Label = "Hill number 2",
        Meaning = "effective number of dominant links: the inverse of Simpson's sum",
    };
    private static readonly Detail Hill1Asymptote = new("hill1_asymptote", "with unlimited effort")
    {
        Meaning = "its estimate for unlimited effort",
    };
    private static readonly Detail Hill2Asymptote = Hill1Asymptote with
    {
        Name = "hill2_asymptote",
        WhyNull = NoRepeat,
    };
    private static readonly Field SizeAtTarget = new("size_at_target_coverage")
    {
        Label = "Visits needed",
        Meaning = "in all, for the target coverage; rough beyond twice those made",
        Source = Source.ChaoJost,
    };
    private static readonly Detail RichnessAtTarget = new("richness_at_target_coverage", "links by then")
    {
        Meaning = "the links expected by then",
    };

    public void Add(double target)
    {
        SampleCompleteness links = sampled.Links;
        result
            .Section(Question, Source.Chao)
            .Add(Singletons, links.Singletons)
            .Add(Doubletons, links.Doubletons)
            .Add(SamplingMeasures.Coverage, links.Coverage)
            .Add(SamplingMeasures.Chao1, links.Chao1)
            .Add(Chao1Error, links.Chao1StandardError)
            .Add(Chao1Lower, links.Chao1Interval?.Lower)
            .Add(Chao1Upper, links.Chao1Interval?.Upper)
            .Add(SamplingMeasures.Completeness, links.Completeness)
            .Add(Hill1, links.Hill1At(links.Visits))
            .Add(Hill1Asymptote, links.Hill1Asymptote)
            .Add(Hill2, links.Hill2At(links.Visits))
            .Add(Hill2Asymptote, links.Hill2Asymptote)
            .Add(SizeAtTarget, links.SizeAtCoverage(target))
            .Add(RichnessAtTarget, links.RichnessAt(links.SizeAtCoverage(target)));
        AddUnits(target);
        AddSpecies();
        result.Methods.Add(
            $"Sample coverage ({result.Cite(Source.ChaoJost)}), Chao1 and Hill numbers "
                + $"({result.Cite(Source.Chao)}) were estimated from the counts of the links and of "
                + "each guild's species."
        );
    }

    private void AddUnits(double target)
    {
        (string Name, SampleCompleteness Of)[] units =
        [
            ("links", sampled.Links),
            ("rows", sampled.Rows),
            ("columns", sampled.Columns),
        ];
        TableBuilder<(string Name, SampleCompleteness Of)> table = Table
            .Of("sampling", "The links and each guild", units)
            .With("unit", "links, rows or columns; in a food web the rows are the resources", unit => unit.Name)
            .With("total_weight", "the visits", unit => unit.Of.Visits)
            .With("observed", "the links or species seen", unit => unit.Of.Observed)
            .With(Singletons.Name, "those seen once", unit => unit.Of.Singletons)
            .With(Doubletons.Name, "those seen twice", unit => unit.Of.Doubletons)
            .With("coverage", "the chance that one more visit is to one already seen", unit => unit.Of.Coverage)
            .With("chao1", "those seen and unseen; a lower bound", unit => unit.Of.Chao1)
            .With("completeness", "observed / chao1", unit => unit.Of.Completeness)
            .With(Chao1Error.Name, "the standard error of chao1", unit => unit.Of.Chao1StandardError)
            .With(Chao1Lower.Name, Chao1Lower.Meaning, unit => unit.Of.Chao1Interval?.Lower)
            .With(Chao1Upper.Name, Chao1Upper.Meaning, unit => unit.Of.Chao1Interval?.Upper)
            .With("chao1_bias_corrected", BiasCorrected, unit => unit.Of.Chao1BiasCorrected)
            .With("ace", "the abundance-based coverage estimator of the same number", unit => unit.Of.Ace)
            .With(Hill1.Name, "the Hill number of order 1", unit => unit.Of.Hill1At(unit.Of.Visits))
            .With(Hill2.Name, "that of order 2", unit => unit.Of.Hill2At(unit.Of.Visits))
            .With(Hill1Asymptote.Name, "hill1 with unlimited effort", unit => unit.Of.Hill1Asymptote)
            .With(Hill2Asymptote.Name, "hill2 with unlimited effort", unit => unit.Of.Hill2Asymptote)
            .With("size_at_coverage_90", "the visits at which the coverage is 0.9", unit =>
                unit.Of.SizeAtCoverage(UsualCoverage)
            )
            .With("richness_at_coverage_90", "those seen by then", unit =>
                unit.Of.RichnessAt(unit.Of.SizeAtCoverage(UsualCoverage))
            )
            .With(SizeAtTarget.Name, "the visits for the target coverage", unit => unit.Of.SizeAtCoverage(target))
            .With(RichnessAtTarget.Name, "those seen by then", unit =>
                unit.Of.RichnessAt(unit.Of.SizeAtCoverage(target))
            )
            .Previewing("unit", "observed", "coverage", "chao1", "completeness", SizeAtTarget.Name);
        result.Add(
            table,
            (Chao1Error.Name, NothingUnseen),
            (Chao1Lower.Name, NothingUnseen),
            (Chao1Upper.Name, NothingUnseen),
            ("ace", "none was seen from two to ten times"),
            (Hill2Asymptote.Name, NoRepeat)
        );
    }

    private void AddSpecies()
    {
        const string NoPartners = "the species has no partners or, in a food web, no resources";
        SampleCompleteness?[] of = sampled.Partners;
        TableBuilder<int> table = SpeciesTable
            .Of("species_sampling", "Each species' partners", sampled.Network)
            .With("total_weight", "its visits; in a food web, those to its resources", i => of[i]?.Visits ?? 0)
            .With("degree", "the partners seen", i => of[i]?.Observed ?? 0)
            .With("coverage", "the chance that its next visit is with a partner already seen", i => of[i]?.Coverage)
            .With("chao1", "its partners seen and unseen; a lower bound", i => of[i]?.Chao1)
            .With("chao1_bias_corrected", BiasCorrected, i => of[i]?.Chao1BiasCorrected)
            .With(
                "enough_visits",
                $"whether it has the {FewestVisitsOfSpecies} visits without which these say little",
                i => of[i]?.Visits >= FewestVisitsOfSpecies
            );
        result.Add(table, ("coverage", NoPartners), ("chao1", NoPartners), ("chao1_bias_corrected", NoPartners));

        int seenOnce = of.Count(partners => partners?.Visits == 1);
        if (seenOnce > 0)
        {
            result.Note(
                $"The formula gives a coverage of 1 to the {seenOnce} species seen only once, which means nothing. "
                    + "In species_sampling, rely on the rows with enough_visits."
            );
        }
    }
}
