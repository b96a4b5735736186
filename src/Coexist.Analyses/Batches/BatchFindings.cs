using Coexist.Analyses.Description;
using Coexist.Analyses.Verdicts;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist.Analyses.Batches;

/// <summary>
/// What the records of several networks show together. It counts their own verdicts and gives ranges, and tests
/// nothing.
/// </summary>
internal static class BatchFindings
{
    // A rank correlation with size is told from so many networks on, and is called close from this strength.
    private const int FewestToCorrelate = 8;
    private const double CloseCorrelation = 0.7;

    /// <param name="results">The records.</param>
    /// <param name="compared">The fields whose ranges are given.</param>
    public static IEnumerable<Finding> Of(IReadOnlyList<Result> results, IEnumerable<Field> compared)
    {
        Result[] networks = [.. results.DistinctBy(result => result.Network)];
        var series = results.GroupBy(result => result.Keys.FirstOrDefault()?.Value as string);
        Finding?[] findings =
        [
            OfSize(networks),
            OfPattern(networks, "nested", Nodf.Measure, NullModel.Bascompte, "roughly the same numbers of partners"),
            OfPattern(networks, "modular", Modules.Binary, NullModel.Curveball, "the same numbers of partners"),
            OfVerdict(networks, "stability", "stable"),
            OfVerdict(networks, "feasibility", "feasible"),
            .. compared.SelectMany(_ => series, (field, records) => OfRange(field, [.. records], records.Key)),
        ];
        return findings.OfType<Finding>();
    }

    private static string Among(int count, int all) =>
        count == all ? $"the {all} networks" : $"the {Wording.Count(count, "network")} tested";

    private static string Are(int count) => count == 1 ? "1 is" : $"{count} are";

    private static Finding OfSize(Result[] networks)
    {
        double?[] sizes = Array.ConvertAll(networks, result => result.Number(DescriptionAnalysis.SpeciesCount));
        string range =
            sizes.Min() == sizes.Max()
                ? $"{Prose.Number(sizes[0])} species each"
                : $"from {Prose.Number(sizes.Min())} to {Prose.Number(sizes.Max())} species";
        var kinds = networks
            .CountBy(result => result.Find(DescriptionAnalysis.Kind.Name)?.Value as string ?? "")
            .ToArray();
        return new("size", $"The {networks.Length} networks have {range}")
        {
            Evidence = kinds.Length == 1 ? null : Prose.And(kinds.Select(kind => $"{kind.Value} read as {kind.Key}")),
            Assumptions = "Their values are as sampled, and no difference between them is tested here",
        };
    }

    private static Finding? OfPattern(
        Result[] networks,
        string adjective,
        Measure measure,
        NullModel model,
        string likeness
    )
    {
        bool? IsHigher(Result result)
        {
            if (result.Tables.Find(table => table.Name == "pattern_tests") is not { } tests)
                return null;
            object? Cell(object?[] row, string column) => row[tests.IndexOf(column)];
            object?[]? own = tests.Rows.Find(row =>
                measure.Name.Equals(Cell(row, "measure")) && model.Name.Equals(Cell(row, "null_model"))
            );
            if (own is null || Cell(own, "p") is null)
                return null;
            return Wording.Hyphenated(Tendency.Higher).Equals(Cell(own, "verdict"));
        }
        bool[] verdicts = [.. networks.Select(IsHigher).OfType<bool>()];
        if (verdicts.Length == 0)
            return null;
        string claim =
            $"Of {Among(verdicts.Length, networks.Length)}, {Are(verdicts.Count(higher => higher))} more {adjective} "
            + $"than random webs with {likeness}";
        return new(adjective, claim)
        {
            Assumptions = "Chance alone gives about 1 in 20, and a larger web passes the test more easily",
        };
    }

    private static Finding? OfVerdict(Result[] networks, string topic, string adjective)
    {
        string[] verdicts = [.. networks.Select(result => result.Find($"{topic}_verdict")?.Value).OfType<string>()];
        if (verdicts.Length == 0)
            return null;
        int higher = verdicts.Count(verdict => verdict == Wording.Hyphenated(Tendency.Higher));
        int lower = verdicts.Count(verdict => verdict == Wording.Hyphenated(Tendency.Lower));
        int others = verdicts.Length - higher - lower;
        string claim =
            $"Of {Among(verdicts.Length, networks.Length)}, {Are(higher)} more and {lower} less {adjective} than "
            + "other webs with the same numbers of partners";
        return new(topic, claim)
        {
            Evidence = others == 0 ? null : $"in {others} it is unclear, or depends on the strengths",
            Assumptions = "A web counts only if its verdict is the same at all the strengths tried",
        };
    }

    private static Finding? OfRange(Field field, Result[] records, string? series)
    {
        Result[] rising =
        [
            .. records.Where(result => result.Number(field) is not null).OrderBy(result => result.Number(field)),
        ];
        double[] values = Array.ConvertAll(rising, result => result.Number(field) ?? 0);
        if (values.Length < 2 || !Sample.Varies(values))
            return null;

        int digits = Prose.DigitsToTell(values[0], values[^1]);
        string End(double value)
        {
            Result[] own = Array.FindAll(rising, result => result.Number(field) == value);
            string where = own is [var only] ? Wording.Quote(only.Network) : $"{own.Length} networks";
            return $"{Prose.Number(value, digits)} in {where}";
        }
        double[] sizes = Array.ConvertAll(rising, result => result.Number(DescriptionAnalysis.SpeciesCount) ?? 0);
        double? withSize = values.Length < FewestToCorrelate ? null : Sample.RankCorrelation(sizes, values);
        string moves = withSize > 0 ? "rises" : "falls";
        string follows =
            Math.Abs(withSize ?? 0) >= CloseCorrelation
                ? $", and {moves} with their size (rank correlation {Prose.Number(withSize)})"
                : "";
        string label = series is null ? field.Label : $"{field.Label} ({series})";
        return new(field.Name, $"{label} runs from {End(values[0])} to {End(values[^1])}{follows}");
    }
}
