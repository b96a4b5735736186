using Coexist.Analyses.Species;
using Coexist.Analyses.Verdicts;
using Coexist.Generators;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Structure;

/// <summary>The fields, table and findings of the tests of pattern.</summary>
/// <param name="result">The record.</param>
/// <param name="network">The web.</param>
/// <param name="modules">Its best modules.</param>
/// <param name="blocks">Its best nested blocks; null in a food web.</param>
internal sealed class PatternFields(Result result, Network network, Partition modules, Partition? blocks)
{
    public const string NestedTopic = "nestedness";
    public const string ModularTopic = "modularity";
    public const string InBlockTopic = "in-block-nestedness";

    private static readonly Field Supported = new("supported_pattern")
    {
        Label = "Supported pattern",
        Scale = "a list with commas, or none",
        Meaning = "which of nested, modular and in-block-nested beat their null model",
        WhyNull = VerdictTests.TooManyLinks,
    };
    private static readonly Field BeyondDegrees = new("nested_beyond_degrees")
    {
        Label = "Nested beyond degrees",
        Meaning = "whether NODF also beats webs with exactly the same degrees",
        Source = Source.Strona,
    };

    public void Add(PatternSupport found)
    {
        bool isComplete = found.Modular is not null && (blocks is null || found.InBlock is not null);
        string supported = string.Join(
            ',',
            found.Supported.Select(pattern => Wording.Hyphenated(pattern)).DefaultIfEmpty("none")
        );
        result
            .Section("Which patterns are more than chance?")
            .Add(Supported, isComplete ? supported : null)
            .Add(BeyondDegrees, found.NestedBeyondDegrees.IsHigher);
        result.Add(Tests(found), TestWords.WhyNull);
        DescribeMethods(found);

        if (found.Nested.P is not null)
            result.Add(Nestedness(found.Nested, found.NestedBeyondDegrees));
        if (found.Modular is { } modular)
            result.Add(Modularity(modular));
        if (found.InBlock is { } inBlock && blocks is not null)
            result.Add(InBlockNestedness(inBlock, blocks, isModular: found.Modular?.IsHigher == true));
        if (!isComplete)
            result.Add(Untested("No claim is made on modules or blocks, which are not tested at this size"));
    }

    public void AddUntested() =>
        result.Add(Untested("No pattern is claimed, because the tests of pattern were not run"));

    private static Table Tests(PatternSupport found)
    {
        List<(NullModel Model, SequentialTest Test)> rows = [(NullModel.Bascompte, found.Nested)];
        SequentialTest?[] underCurveball = [found.NestedBeyondDegrees, found.Modular, found.InBlock];
        rows.AddRange(underCurveball.OfType<SequentialTest>().Select(test => (NullModel.Curveball, test)));
        return Table
            .Of("pattern_tests", "The tests of pattern", rows)
            .With("null_model", "the model drawn from", row => row.Model.Name)
            .WithTest(row => row.Test, "the one-sided p-value")
            .With("verdict", "higher, at the 5% level, or unclear", row =>
                row.Test.IsHigher ? Tendency.Higher : Tendency.Unclear
            );
    }

    // The tests search less long than the record's own value did, on the web as on its draws.
    private static string? ShorterSearch(SequentialTest test, Partition best)
    {
        int digits = TestWords.Digits(test);
        string full = Prose.Number(best.Value, digits);
        if (best.Value < test.Comparison.Observed || full == Prose.Number(test.Comparison.Observed, digits))
            return null;
        return $"Both come from the same short search; a full one raises both, and this web's to {full}";
    }

    private void DescribeMethods(PatternSupport found)
    {
        string curveball = $"Curveball draws ({Source.Strona.Short})";
        string partitions = found.InBlock is null ? "Modularity was" : "Modularity and in-block nestedness were";
        result.Methods.Add(
            $"NODF was tested against the null model of {result.Cite(Source.Bascompte2003)} and against {curveball}."
        );
        if (found.Modular is not null)
        {
            result.Methods.Add(
                $"{partitions} tested against {curveball}, with the same search, shortened for a large web, on the "
                    + "web as on each draw."
            );
        }
        result.Methods.Add("These tests of pattern were one-sided.");
        TestWords.DescribeStopping(result);
    }

    private Finding Untested(string claim) =>
        new("pattern", claim) { Evidence = "sparse random webs also score high on modularity", Assumptions = Stars() };

    private Finding Nestedness(SequentialTest loose, SequentialTest strict)
    {
        string claim = (loose.IsHigher, strict.IsHigher) switch
        {
            (true, true) => "The web is nested, and more so than its species' numbers of partners explain",
            (true, false) => "The web is nested, but no more than its species' numbers of partners explain",
            (false, true) => "The web is not clearly nested overall, although it is more so than webs with exactly its "
                + "numbers of partners",
            _ => "The web is not clearly nested",
        };
        int digits = Math.Max(TestWords.Digits(loose), TestWords.Digits(strict));
        string Mean(SequentialTest test) => Prose.Number(test.Comparison.Mean, digits);
        string ofLoose =
            $"{Mean(loose)} in random webs with {NullModel.Bascompte.LikenessTo(network)} ({TestWords.Chance(loose)})";
        string ofStrict = $"{Mean(strict)} in those with exactly the same ({TestWords.Chance(strict)})";
        return new Finding(NestedTopic, claim)
        {
            Evidence = $"its NODF is {Prose.Number(loose.Comparison.Observed, digits)} out of 100",
            Baseline = $"{ofLoose} and {ofStrict}",
            Assumptions = network is FoodWeb ? "This is of the table of resources by consumers" : null,
        }
            .Assuming(LowPower(loose))
            .Assuming(SpeciesWords.DeadMatterCounts(network));
    }

    private Finding Modularity(SequentialTest test)
    {
        // A large web beats chance with an excess that hardly shows.
        const double SlightExcess = 1.1;
        string degree =
            test.Comparison.Observed < SlightExcess * test.Comparison.Mean
                ? "slightly more modular than chance"
                : "modular";
        string claim = test.IsHigher
            ? $"The web is {degree}, with about {modules.Count} modules"
            : "The web is not clearly modular";
        return Scored(ModularTopic, claim, "modularity", test, modules)
            .Assuming(LowPower(test))
            .Assuming(network.IsWeighted ? "All links count alike, whatever their weights" : null)
            .Assuming(SpeciesWords.DeadMatterCounts(network));
    }

    private Finding InBlockNestedness(SequentialTest test, Partition best, bool isModular)
    {
        string claim = test.IsHigher
            ? "The web scores above chance for nestedness within blocks"
            : "The web is not clearly made of nested blocks";
        Finding finding = Scored(InBlockTopic, claim, "in-block nestedness", test, best);
        if (test.IsHigher && best.Count == 1)
            finding = finding.Assuming("The best block is the whole web, so this is plain nestedness");
        if (test.IsHigher && isModular)
        {
            finding = finding.Assuming(
                "Modules alone raise this score, so it does not show that they are nested inside"
            );
        }
        return finding.Assuming(Stars());
    }

    private Finding Scored(string topic, string claim, string score, SequentialTest test, Partition best)
    {
        int digits = TestWords.Digits(test);
        return new(topic, claim)
        {
            Evidence = $"its {score} is {Prose.Number(test.Comparison.Observed, digits)}",
            Baseline =
                $"{Prose.Number(test.Comparison.Mean, digits)} in random webs with "
                + $"{NullModel.Curveball.LikenessTo(network)} "
                + $"({TestWords.Chance(test)})",
            Assumptions = ShorterSearch(test, best),
        };
    }

    private string? LowPower(SequentialTest test)
    {
        const int FewestTellingLinks = 50;
        if (test.IsHigher || network.Links.Count >= FewestTellingLinks)
            return null;
        return $"With only {Wording.Count(network.Links.Count, "link")}, a real pattern is easily missed";
    }

    private string? Stars() => blocks is null ? null : StructureFields.MostlyStars((BipartiteNetwork)network, blocks);
}
