using Coexist.Analyses.Requests;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>Puts any measures in a result, each with its comparison to a null model if one is asked for.</summary>
internal static class MeasureFields
{
    private const string FurtherQuestion = "What do the further measures say?";

    /// <summary>What --null and --measures add to a record that already has its command's own fields.</summary>
    /// <param name="request">The request.</param>
    /// <param name="result">The record.</param>
    /// <param name="usual">The measures to test by default, as far as the record has them.</param>
    public static void AddOnRequest(Request request, Result result, Measure[] usual)
    {
        if (usual.Length == 0)
            return;
        Measure[] given = Array.FindAll(usual, measure => result.Find(measure.Name) is not null);
        MeasureChoice choice = MeasureChoice.Read(request, result, [.. given, .. NamesakesFor(request)]);
        if (choice.Model is null && !MeasureChoice.NamesAny(request.Settings))
            choice = choice.Where(_ => false);

        string?[] obstacles = Array.ConvertAll(choice.Tested, measure =>
            choice.Model?.Obstacle(measure, request.Network)
        );
        if (obstacles.Length > 0 && !obstacles.Contains(null))
            throw new CoexistException($"--null cannot be used: {obstacles[0]}.");
        AddFurther(request, result, choice);
    }

    public static void AddFurther(Request request, Result result, MeasureChoice choice) =>
        Add(request, result, result.Section(FurtherQuestion), choice, []);

    /// <param name="request">The request.</param>
    /// <param name="result">The record. A measure that it has already keeps its value and its place.</param>
    /// <param name="section">Where the others go.</param>
    /// <param name="choice">The measures.</param>
    /// <param name="known">Further values that were found already, by name.</param>
    public static MeasuredValue[] Add(
        Request request,
        Result result,
        Section section,
        MeasureChoice choice,
        Dictionary<string, double?> known
    )
    {
        choice = MeasureSettings.Bind(request, result, Testable(request, result, choice));
        Dictionary<string, double?> found = new(known);
        foreach (Measure measure in choice.Measures)
        {
            if (result.Find(measure.Name) is { } entry)
                found[measure.Name] = entry.Number;
        }

        MeasuredValue[] values = MeasuredValue.Of(request, choice, found);

        foreach (MeasuredValue value in values)
        {
            section.Add(
                Field.Of(value.Measure),
                value.Exact ?? (object?)value.Value,
                value.Measure.WhyNull(request.Network)
            );
            if (value.Test is { } test)
                NullFields.AddDetails(result, test.Comparison);
        }
        NullTest[] tests = [.. values.Select(value => value.Test).OfType<NullTest>()];
        if (choice.Model is { } model && tests.Length > 0)
        {
            NullFields.Describe(request, result, model, tests);
            NullFindings.Add(request, result, model, tests, choice.JudgedElsewhere);
        }
        return values;
    }

    // In a food web, --measures generality means the trophic index.
    private static IReadOnlyList<Measure> NamesakesFor(Request request) =>
        request.Network is FoodWeb && MeasureChoice.NamesAny(request.Settings) ? Measure.Trophic : [];

    private static MeasureChoice Testable(Request request, Result result, MeasureChoice choice)
    {
        if (request.Settings.Has(MeasureChoice.NullDraws) && choice.Model is null)
            result.Note(MeasureChoice.NullDrawsUnused);

        ILookup<string?, Measure> byObstacle = choice
            .Tested.Where(measure => measure.AppliesTo(request.Network))
            .ToLookup(measure => choice.Model?.Obstacle(measure, request.Network));
        foreach (var blocked in byObstacle.Where(group => group.Key is not null))
        {
            result.Note(
                $"No comparison for {string.Join(", ", blocked.Select(measure => measure.Name))}: {blocked.Key}."
            );
        }
        return choice with { Tested = [.. byObstacle[null]] };
    }
}
