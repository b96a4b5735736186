using Coexist.Analyses.Requests;
using Coexist.Measures;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Measures;

/// <summary>The fields, sentences and figure of a comparison with a null model.</summary>
internal static class NullFields
{
    // Each tail of a two-sided test at 5%.
    private const double TailLevel = 0.025;

    // The fewest draws with which p = 1 / (draws + 1) reaches that level.
    private const int FewestDraws = 39;

    // A spread is called an estimate's own error when that error makes up this share of its variance.
    private const double NoiseShare = 0.5;

    // No such error explains a z of this size.
    private const double BeyondNoise = 4;

    // A field's name is the measure's, and then one of these.
    private static readonly Detail Mean = new("_null_mean", "by chance") { Meaning = "its mean under the null model" };
    private static readonly Detail Spread = new("_null_sd", "sd")
    {
        Meaning = "its standard deviation there",
        WhyNull = "fewer than two draws have a value",
    };
    private static readonly Detail Z = new("_z", "z")
    {
        Meaning = "(observed − mean) / standard deviation",
        WhyNull = "the null model leaves the measure no spread",
    };
    private static readonly Detail PGreater = new("_p_greater", "p(≥)")
    {
        Meaning = "(draws at least as large + 1) / (draws + 1)",
    };
    private static readonly Detail PLess = new("_p_less", "p(≤)")
    {
        Meaning = "(draws at most as large + 1) / (draws + 1)",
    };

    public static void AddDetails(Result result, NullComparison test, int draws)
    {
        string name = test.Measure.Name;
        void Add(Detail detail, double? value) =>
            result.AddDetail(name, detail with { Name = name + detail.Name }, value);
        Add(Mean with { WhyNull = test.Measure.Undefined }, test.Mean);
        Add(Spread, test.StandardDeviation);
        Add(test.Draws.Count < 2 ? Z with { WhyNull = Spread.WhyNull } : Z, test.Z);
        Add(PGreater, test.PGreater);
        Add(PLess, test.PLess);
        if (test.Observed is not null && test.Draws.Count < draws)
            result.Note($"{name} is defined on only {test.Draws.Count} of the draws, and is compared with those.");
        if (IsMostlyNoise(result, test))
        {
            result.Note(
                $"The spread of {name} over the null webs is mostly the error of its own estimate: "
                    + "the model leaves it little room to vary, and its z says little about the web."
            );
        }
    }

    public static void Describe(Request request, Result result, NullModel model, NullComparison[] tests)
    {
        int draws = request.Effort.NullDraws;
        result.Setting("null_model", MeasureChoice.Null.Help, model.Name);
        result.Setting("null_draws", "The number of null webs.", draws);
        result.Methods.Add(
            $"Measures were compared with {draws} draws of the {model.Name} null model ({result.Cite(model.Source)})."
        );
        NoteAssumptions(result, request.Network, model, Array.ConvertAll(tests, test => test.Measure));

        NullComparison[] varying = Array.FindAll(tests, test => test.Z is not null);
        string baseline =
            model == NullModel.Curveball ? "with the same numbers of partners" : $"of the {model.Name} model";
        foreach (var verdict in varying.GroupBy(Verdict))
        {
            string measures = string.Join(
                ", ",
                verdict.Select(test => $"{test.Measure.Label} (z = {Readable.Number(test.Z, 2)})")
            );
            result.Findings.Add($"{measures}: {verdict.Key} random webs {baseline}, at the two-sided 5% level.");
        }
        if (varying.Length > 0)
            result.Add(Distributions(FreeFigureName(result), model, varying));
    }

    private static bool IsMostlyNoise(Result result, NullComparison test)
    {
        if (result.Find($"{test.Measure.Name}_se")?.Value is not double error || test.Z is not { } z)
            return false;
        double variance = Math.Pow(test.StandardDeviation ?? 0, 2);
        return Math.Abs(z) < BeyondNoise && error * error >= NoiseShare * variance;
    }

    private static void NoteAssumptions(Result result, Network network, NullModel model, Measure[] measures)
    {
        bool AnyKeeps(MeasureNeeds setting) =>
            measures.Any(measure => measure.Anchor is not null && measure.Needs.HasFlag(setting));
        if (model.DealsWeights(network, measures))
        {
            result.Note(
                $"The {model.Name} model draws links only; for the weighted measures, the observed weights were "
                    + "dealt to them at random."
            );
        }
        if (AnyKeeps(MeasureNeeds.Strengths))
            result.Note("Every null web was given the observed web's ρ, δ and γ₀, so that only its links differ.");
        if (AnyKeeps(MeasureNeeds.Margins))
            result.Note("Every null web was given the observed web's margins, so that only its links differ.");

        bool countsSpecies = measures.Any(measure => measure.Needs != MeasureNeeds.Nothing);
        if (countsSpecies && !model.Preserves.HasFlag(Preserved.LinkedSpecies))
        {
            result.Note(
                $"The {model.Name} model can leave species without a link. "
                    + "They stay in its webs, where they get no benefit or flow and are lost at the first removal; "
                    + "curveball leaves none."
            );
        }
    }

    private static string Verdict(NullComparison test)
    {
        if (test.Draws.Count < FewestDraws)
            return $"too few draws (it takes {FewestDraws}) to show a difference from";
        if (test.PGreater <= TailLevel)
            return "higher than in";
        return test.PLess <= TailLevel ? "lower than in" : "not clearly different from";
    }

    // One record can hold the tests of structure, of the indices and of further measures.
    private static string FreeFigureName(Result result)
    {
        string[] names = ["null_distributions", "index_null_distributions", "further_null_distributions"];
        return names.First(name => !result.HasFigure(name));
    }

    private static Figure Distributions(string name, NullModel model, NullComparison[] tests)
    {
        static Panel Histogram(NullComparison test) =>
            Charts.Histogram(
                test.Measure.Label,
                "Draws",
                test.Draws,
                new Rule(test.Observed ?? 0, Upright: true, Colours.Red)
            );
        string caption = $"The observed value (dashed) among the draws of the {model.Name} null model.";
        var figure = new Figure(name, caption, () => Array.ConvertAll(tests, Histogram));
        return tests.Length > 2 ? figure with { Width = 340, Height = 260 } : figure;
    }
}
