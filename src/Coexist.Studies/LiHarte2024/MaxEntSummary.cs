using Coexist.Analyses.Flows;
using Coexist.Flows;
using Coexist.Results.Model;
using Coexist.Studies.Plans;

namespace Coexist.Studies.LiHarte2024;

/// <summary>Whether nestedness goes with stability, over the sizes.</summary>
internal static class MaxEntSummary
{
    private const string Constant = "the measure does not vary over the topologies";

    // A field's name is the measure of nestedness, and then one of these.
    private static readonly Field Mean = new("_correlation")
    {
        Scale = "−1 to 1",
        Meaning = "with instability; mean over the sizes but 3 × 3",
        WhyNull = Constant,
    };
    private static readonly Detail Lowest = new("_correlation_lowest", "from") { Meaning = "the lowest of those" };
    private static readonly Detail Highest = new("_correlation_highest", "to") { Meaning = "the highest of those" };
    private static readonly Detail AtPlottedSize = new("_correlation_10_by_6", "at 10 × 6")
    {
        Meaning = "at 10 resources and 6 consumers",
    };
    private static readonly Field OfLargeGuilds = new("_large_correlation")
    {
        Scale = "−1 to 1",
        Meaning = "with instability; mean where both guilds have 20 species or more, and one 1.5 times the other",
        WhyNull = "the grid has no such size",
    };

    public static void Fill(StudyTables tables)
    {
        Result result = tables.Summary;
        CorrelationRow[] correlations = tables.AddRows(CorrelationRow.Table, ("correlation", Constant));
        TopologyRow[] topologies = tables.AddRows(TopologyRow.Table);
        FlowErrorRow[] errors = tables.AddRows(FlowErrorRow.Table);
        CorrelationRow[] wide = tables.AddRows(CorrelationRow.WideTable, ("correlation", Constant));

        Section section = result.Section("Does nestedness go with stability?", Source.LiHarte);
        foreach (NumericColumn<TopologyRow> nestedness in TopologyRow.Nestedness)
            AddRange(section, nestedness, OverSizes(correlations, nestedness));
        tables.Add(
            MaxEntFindings.OfDipoleMoment(
                OverSizes(correlations, TopologyRow.ByDipoleMoment),
                OverSizes(wide, TopologyRow.ByDipoleMoment)
            )
        );
        result.Methods.Add(
            "Random staircase topologies with 0 to 0.4RC swaps were given maximum-entropy flows under equal "
                + "margins, and their nestedness, packed by degree, was correlated with their instability "
                + $"({Source.LiHarte.Short})."
        );
        result.Add(MaxEntFigures.Correlations(correlations));
        result.Add(MaxEntFigures.Scatter(topologies));

        if (wide.Length > 0)
            AddWideGrid(tables, wide);
        AddArgument(tables, topologies);
        if (errors.Length > 0)
            AddErrors(tables, errors);
    }

    private static void AddWideGrid(StudyTables tables, CorrelationRow[] wide)
    {
        static bool IsLargeAndUnequal(CorrelationRow size)
        {
            int smaller = Math.Min(size.Rows, size.Columns);
            int larger = Math.Max(size.Rows, size.Columns);
            return smaller >= MaxEntFindings.LargeGuild && larger >= MaxEntFindings.UnequalRatio * smaller;
        }

        CorrelationRow[] large =
        [
            .. wide.Where(row => row.Instability == TopologyRow.MeanInstability.Name).Where(IsLargeAndUnequal),
        ];
        Section section = tables.Summary.Section("And where the guilds are large and unequal?", Source.LiHarte);
        foreach (NumericColumn<TopologyRow> nestedness in TopologyRow.AuthorsNestedness)
        {
            Field own = OfLargeGuilds with { Name = nestedness.Name + OfLargeGuilds.Name, Label = LabelOf(nestedness) };
            section.Add(own, large.Where(row => row.Nestedness == nestedness.Name).Average(row => row.Correlation));
        }
        if (large.Length > 0)
            tables.Add(MaxEntFindings.OfOtherMeasures(large));
        tables.Summary.Add(MaxEntFigures.WideCorrelations(wide));
    }

    // The two steps that the paper argues for, but does not simulate.
    private static void AddArgument(StudyTables tables, TopologyRow[] topologies)
    {
        EigenvalueRow[] eigenvalues = tables.AddRows(EigenvalueRow.Table, ("with_instability", Constant));
        if (eigenvalues.Length > 0)
        {
            tables.Add(MaxEntFindings.OfEigenvalue(eigenvalues));
            tables.Summary.Add(MaxEntFigures.LeastEigenvalue(topologies, eigenvalues));
        }

        RandomTermRow[] terms = tables.AddRows(RandomTermRow.Table);
        SelfRegulationRow[] shares = tables.AddRows(SelfRegulationRow.Table);
        if (terms.Length > 0)
        {
            tables.Add(MaxEntFindings.OfRandomTerm(terms));
            tables.Summary.Add(MaxEntFigures.RandomTerm(terms, shares));
        }
    }

    private static void AddErrors(StudyTables tables, FlowErrorRow[] links)
    {
        var errors = new FlowErrors(links.Select(link => link.Log10Error).OfType<double>());
        FlowFields.AddErrors(tables.Summary, errors);
        var ofEvenFlows = new FlowErrors(links.Select(link => link.Log10ErrorOfEvenFlow).OfType<double>());
        if (errors.Values.Count > 0)
            tables.Add(MaxEntFindings.OfFlows(errors, ofEvenFlows, links.DistinctBy(link => link.Network).Count()));
    }

    private static string LabelOf(NumericColumn<TopologyRow> nestedness) => $"r, {nestedness.Meaning}";

    private static CorrelationRow[] OverSizes(CorrelationRow[] all, NumericColumn<TopologyRow> nestedness)
    {
        static bool IsSmallest(CorrelationRow row) =>
            row is { Rows: MaxEntStudy.SmallestGuild, Columns: MaxEntStudy.SmallestGuild };
        return Array.FindAll(all, row => row.IsOf(nestedness, TopologyRow.MeanInstability) && !IsSmallest(row));
    }

    private static void AddRange(Section section, NumericColumn<TopologyRow> nestedness, CorrelationRow[] rows)
    {
        CorrelationRow? plotted = Array.Find(rows, row => (row.Rows, row.Columns) == TopologyTask.Plotted);
        section
            .Add(
                Mean.Prefixed(nestedness.Name) with
                {
                    Label = LabelOf(nestedness),
                },
                rows.Average(row => row.Correlation)
            )
            .Add(Lowest.Prefixed(nestedness.Name), rows.Min(row => row.Correlation))
            .Add(Highest.Prefixed(nestedness.Name), rows.Max(row => row.Correlation))
            .Add(AtPlottedSize.Prefixed(nestedness.Name), plotted?.Correlation);
    }
}
