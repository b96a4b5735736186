using Coexist.Analyses.Requests;
using Coexist.Measures;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Measures;

/// <summary>The fields, notes and figure of a comparison with a null model.</summary>
internal static class NullFields
{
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

    public static void AddDetails(Result result, NullComparison test)
    {
        string name = test.Measure.Name;
        void Add(Detail detail, double? value) =>
            result.AddDetail(name, detail with { Name = name + detail.Name }, value);
        Add(Mean with { WhyNull = test.Measure.Undefined }, test.Mean);
        Add(Spread, test.StandardDeviation);
        Add(test.Draws.Count < 2 ? Z with { WhyNull = Spread.WhyNull } : Z, test.Z);
        Add(PGreater, test.PGreater);
        Add(PLess, test.PLess);
    }

    /// <summary>The same five values as columns of a table, after the column that was tested.</summary>
    public static void AddColumns<T>(TableBuilder<T> table, string tested, Func<T, NullComparison?> testOf)
    {
        void Add(Detail detail, Func<NullComparison, double?> value) =>
            table.With(tested + detail.Name, detail.Meaning, row => testOf(row) is { } test ? value(test) : null);
        Add(Mean, test => test.Mean);
        Add(Spread, test => test.StandardDeviation);
        Add(Z, test => test.Z);
        Add(PGreater, test => test.PGreater);
        Add(PLess, test => test.PLess);
    }

    /// <summary>Records the model, with what it gives of its own.</summary>
    /// <param name="request">The request.</param>
    /// <param name="result">The record.</param>
    /// <param name="model">The null model.</param>
    /// <param name="subject">What comes before "compared with".</param>
    public static void Record(Request request, Result result, NullModel model, string subject)
    {
        int draws = request.Effort.NullDraws;
        result.Setting("null_model", MeasureChoice.Null.Help, model.Name);
        result.Setting("null_draws", "The number of null webs.", draws);
        result.Methods.Add(
            $"{subject} compared with {Wording.Count(draws, "draw")} of the {model.Name} null model "
                + $"({result.Cite(model.Source)})."
        );
        ExcessFields.Add(result, request.Network, model);
    }

    public static void Describe(Request request, Result result, NullModel model, NullTest[] tests)
    {
        string tested = Prose.And(tests.Select(test => test.Comparison.Measure.Label));
        Record(request, result, model, $"{tested} {(tests.Length == 1 ? "was" : "were")}");
        NoteAssumptions(result, request.Network, model, Array.ConvertAll(tests, test => test.Comparison.Measure));
        NoteLimits(result, tests, request.Effort.NullDraws);

        NullTest[] varying = Array.FindAll(tests, test => test.Comparison.Z is not null);
        if (varying.Length > 0)
            result.Add(Distributions(FreeFigureName(result), model, varying));
    }

    private static string NamesOf(IEnumerable<NullTest> tests) =>
        string.Join(", ", tests.Select(test => test.Comparison.Measure.Name));

    private static void NoteLimits(Result result, NullTest[] tests, int draws)
    {
        foreach (NullComparison test in tests.Select(test => test.Comparison))
        {
            int defined = test.Draws.Count;
            if (test.Observed is not null && defined < draws)
            {
                result.Note(
                    $"{test.Measure.Name} is defined on only {defined} of the draws, and is compared with those."
                );
            }
        }

        var byCaveat = tests.GroupBy(test => (Count: test.Drawn.DrawsWithCaveat, Phrase: test.Drawn.Caveat));
        foreach (var group in byCaveat.Where(group => group.Key.Count > 0))
        {
            result.Note(
                $"Unlike the observed web, {group.Key.Count} of the {draws} null webs {group.Key.Phrase}. "
                    + $"This bears on the test of {NamesOf(group)}."
            );
        }

        NullTest[] noisy = Array.FindAll(tests, test => test.IsMostlyNoise);
        if (noisy.Length > 0)
        {
            result.Note(
                $"The spread of {NamesOf(noisy)} over the null webs is mostly what another seed gives on the "
                    + "observed web itself, so z says little about the links."
            );
        }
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
        if (model == NullModel.Vazquez && network.Links.Count < network.Species.Count - 1)
        {
            result.Note(
                "This web is so sparse that Vázquez's first step can take more links than it has. Each draw was held "
                    + "to the observed number."
            );
        }
        if (AnyKeeps(MeasureNeeds.Strengths))
            result.Note("Every null web was given the observed web's ρ, δ and γ₀.");
        if (AnyKeeps(MeasureNeeds.Margins))
            result.Note("Every null web was given the observed web's margins.");

        bool modelsSpecies = measures.Any(measure => (measure.Needs & MeasureNeeds.OfModels) != MeasureNeeds.Nothing);
        if (modelsSpecies && !model.Preserves.HasFlag(Preserved.LinkedSpecies))
        {
            bool removes = measures.Any(measure => measure.Needs.HasFlag(MeasureNeeds.Removals));
            string fate = removes ? ", and are lost at the first removal" : "";
            result.Note(
                $"The {model.Name} model can leave species without a link. They stay in its webs{fate}; "
                    + "curveball leaves none."
            );
        }
    }

    // One record can hold the tests of structure, of the indices and of further measures.
    private static string FreeFigureName(Result result)
    {
        string[] names = ["null_distributions", "index_null_distributions", "further_null_distributions"];
        return names.First(name => !result.HasFigure(name));
    }

    private static Figure Distributions(string name, NullModel model, NullTest[] all)
    {
        const int MostPanels = 48;
        NullTest[] shown = all.Length > MostPanels ? NullTest.Farthest(all, MostPanels) : all;
        NullComparison[] tests = Array.ConvertAll(shown, test => test.Comparison);
        static Panel Histogram(NullComparison test) =>
            Charts.Histogram(
                test.Measure.Label,
                "Draws",
                test.Draws,
                new Rule(test.Observed ?? 0, Upright: true, Colours.Red, "observed")
            );
        string caption = $"The observed value (dashed) among the draws of the {model.Name} null model.";
        if (shown.Length < all.Length)
            caption += $" These are the {shown.Length} of {all.Length} measures with the largest z, either way.";
        var figure = new Figure(name, caption, () => Array.ConvertAll(tests, Histogram));
        return tests.Length > 2 ? figure with { Width = 340, Height = 260 } : figure;
    }
}
