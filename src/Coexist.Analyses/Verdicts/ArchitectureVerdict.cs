using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Communities;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Verdicts;

/// <summary>Whether a web is more or less stable, or feasible, than others with the same degrees.</summary>
internal abstract class ArchitectureVerdict
{
    private const string Others = "others with the same numbers of partners";

    // A large web differs significantly by amounts that matter to nobody.
    private const double NegligiblePercent = 5;

    public static ArchitectureVerdict Stability { get; } = new OfStability();

    public static ArchitectureVerdict Feasibility { get; } = new OfFeasibility();

    /// <summary>The property, which names the field, the table and the finding.</summary>
    protected abstract string Topic { get; }

    /// <summary>What a web with much of it is.</summary>
    protected abstract string Adjective { get; }

    protected abstract Measure Measure { get; }

    /// <summary>What the measure is of, in a caption.</summary>
    protected abstract string Quantity { get; }

    private Field Field =>
        new($"{Topic}_verdict")
        {
            Label = "Against other webs",
            Scale = GridVerdict.Scale,
            Meaning = $"{Measure.Label} beside that of webs with the same degrees",
            Source = Source.Strona,
            WhyNull = "it has no value at the strengths assumed",
        };

    /// <summary>Runs the tests, if they are wanted, and says whether that gave a finding.</summary>
    public bool TryAdd(Request request, Result result, Section section, AssumedCommunity community)
    {
        if (!VerdictTests.OfArchitecture(request, result) || request.Network is not BipartiteNetwork web)
            return false;
        IReadOnlyList<SequentialTest> tests = StrengthGrid.Test(web, community.Tried, Measure, request.Run);
        var verdict = new GridVerdict([.. tests.Select(TendencyOf)]);
        bool hasValue = tests[0].P is not null;

        section.Add(Field, hasValue ? verdict.Word : null);
        TableBuilder<int> table = StrengthFields
            .TableOf($"{Topic}_tests", $"Is it more {Adjective} than {Others}?", community.Tried)
            .WithTest(i => tests[i], "the two-sided p-value")
            .With(
                "verdict",
                $"higher or lower, at the 5% level and by {NegligiblePercent}% or more; otherwise unclear",
                i => verdict.Tried[i]
            );
        result.Add(table, TestWords.WhyNull);
        DescribeMethods(result, community);
        if (!hasValue)
            return false;
        double?[] ratios = [.. tests.Select(test => test.P is null ? (double?)null : Log10Ratio(test))];
        result.Add(new VerdictFigure($"{Topic}_tests", Quantity, "random webs").Of(community.Tried, ratios, verdict));
        result.Add(InWords(verdict, tests).Assuming(StrengthFields.Instability(community)));
        if (verdict.Assumed != Tendency.Unclear)
            request.Rechecks.Add(RecheckOf(verdict.Assumed, community.Tried[0]));
        return true;
    }

    /// <summary>log₁₀ of the web's value over that of the random webs.</summary>
    protected abstract double Log10Ratio(double observed, double nullMean);

    /// <summary>Gives a finding the evidence and baseline of a test.</summary>
    protected abstract Finding WithNumbers(Finding finding, SequentialTest test);

    private double Log10Ratio(SequentialTest test) =>
        test.Comparison is { Observed: { } observed, Mean: { } mean } ? Log10Ratio(observed, mean) : 0;

    private Tendency? TendencyOf(SequentialTest test)
    {
        if (test.P is null)
            return null;
        double percent = 100 * Math.Abs(Math.Pow(10, Log10Ratio(test)) - 1);
        if (percent < NegligiblePercent || !(test.IsHigher || test.IsLower))
            return Tendency.Unclear;
        return test.IsHigher ? Tendency.Higher : Tendency.Lower;
    }

    private Recheck RecheckOf(Tendency found, MutualismOptions assumed)
    {
        bool Holds(Network part, Execution run) =>
            TendencyOf(StrengthGrid.Test((BipartiteNetwork)part, [assumed], Measure, run)[0]) == found;
        string degree = found == Tendency.Higher ? "more" : "less";
        return new(Topic, $"it is {degree} {Adjective} than {Others} at the strengths assumed", Holds);
    }

    private void DescribeMethods(Result result, AssumedCommunity community)
    {
        result.Methods.Add(
            $"The web's {Topic} ({Measure.Label}) was compared with Curveball draws ({Source.Strona.Short}) at the "
                + $"same strengths, in a two-sided test. A difference under {NegligiblePercent}% was not counted."
        );
        TestWords.DescribeStopping(result);
        StrengthFields.DescribeOthers(result, community);
    }

    private Finding InWords(GridVerdict verdict, IReadOnlyList<SequentialTest> tests)
    {
        if (tests.All(TestWords.IsFlat))
        {
            return new(Topic, $"Nothing can be said of whether this web is more or less {Adjective} than {Others}")
            {
                Evidence = "these numbers leave so little choice that all the webs drawn have this one's value",
            };
        }

        SequentialTest assumed = tests[0];
        string more = $"more {Adjective}";
        string less = $"less {Adjective}";
        string claim = verdict.Assumed switch
        {
            Tendency.Higher => $"this web is {more} than {Others}",
            Tendency.Lower => $"this web is {less} than {Others}",
            _ => $"this web is not clearly more or {less} than {Others}",
        };
        Finding finding = WithNumbers(new(Topic, claim), assumed);
        if (verdict.Assumed == Tendency.Unclear && (assumed.IsHigher || assumed.IsLower))
            finding = finding.Assuming($"A difference under {NegligiblePercent}% is not counted");
        return verdict.Qualify(finding, $"whether this web is more or {less} than {Others}", more, less);
    }

    private sealed class OfStability : ArchitectureVerdict
    {
        protected override string Topic => "stability";

        protected override string Adjective => "stable";

        protected override string Quantity => "critical strength";

        protected override Measure Measure => CommunityMeasures.CriticalStrength;

        protected override double Log10Ratio(double observed, double nullMean) => Math.Log10(observed / nullMean);

        protected override Finding WithNumbers(Finding finding, SequentialTest test)
        {
            int digits = TestWords.Digits(test, fewest: 3);
            string observed = Prose.Number(test.Comparison.Observed, digits);
            string mean = Prose.Number(test.Comparison.Mean, digits);
            return finding with
            {
                Evidence = $"it stays stable up to a mutualistic strength of {observed}",
                Baseline = $"{mean} in such random webs ({TestWords.Chance(test)})",
            };
        }
    }

    private sealed class OfFeasibility : ArchitectureVerdict
    {
        protected override string Topic => "feasibility";

        protected override string Adjective => "feasible";

        protected override string Quantity => "feasibility";

        protected override Measure Measure => CommunityMeasures.Log10Feasibility;

        protected override double Log10Ratio(double observed, double nullMean) => observed - nullMean;

        protected override Finding WithNumbers(Finding finding, SequentialTest test) =>
            finding with
            {
                Evidence = $"{TestWords.RangeOfCoexistence} is {Prose.Wider(Log10Ratio(test))}",
                Baseline = $"such random webs ({TestWords.Chance(test)})",
            };
    }
}
