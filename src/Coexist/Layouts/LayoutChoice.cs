namespace Coexist.Layouts;

/// <summary>Weighs the readings of a table against each other.</summary>
internal sealed class LayoutChoice
{
    // One piece of weak evidence more does not make a clear winner.
    private const int ClearLead = Evidence.WeakWeight + 1;

    private readonly Reading[] ranked;
    private readonly Reading noNetwork;
    private readonly bool isChosen;

    /// <param name="table">The table.</param>
    /// <param name="options">The user's choices, which come first.</param>
    /// <param name="name">The name of its sheet or file, where it is one of several.</param>
    public LayoutChoice(TableProfile table, ReadOptions options, string name)
    {
        ColumnProfile[]? headed = LongTableEvidence.HeadedSpecies(table);
        Reading[] readings =
        [
            MatrixEvidence.AsAdjacency(table),
            MatrixEvidence.AsMatrix(table, namesBothGuilds: headed is not null),
            LongTableEvidence.AsLongTable(table, headed),
            EdgeListEvidence.AsEdgeList(table, headed),
        ];
        ranked =
        [
            .. readings
                .Where(reading => reading.Score > 0 || reading.Layout is Layout.Matrix or Layout.LongTable)
                .OrderByDescending(reading => reading.Score),
        ];
        noNetwork = SideTableEvidence.AsNoNetwork(table, headed, name);

        bool? wantsMatrix = WantsMatrix(options, ranked[0]);
        isChosen = wantsMatrix is not null;
        Winner = isChosen ? ranked.First(reading => reading.IsMatrix == wantsMatrix) : ranked[0];
        bool hasChosenSpecies =
            options.RowSpecies is { } chosen && table.FirstRow.Cells.Contains(chosen, StringComparer.OrdinalIgnoreCase);
        if (noNetwork.Score > ranked[0].Score && !hasChosenSpecies)
            WhyNoNetwork = noNetwork.Reason;
        bool hasNothingToRead = Winner.Score == 0 || (headed is null && !table.Columns.Any(column => column.IsNumeric));
        IsNoNetwork = !isChosen && hasNothingToRead && noNetwork.Score >= Winner.Score + ClearLead;
    }

    /// <summary>The best reading as a network.</summary>
    public Reading Winner { get; }

    /// <summary>The evidence for no network at all, if more speaks for that; otherwise null.</summary>
    public string? WhyNoNetwork { get; }

    /// <summary>Whether it is so plainly none that no reading is tried.</summary>
    public bool IsNoNetwork { get; }

    /// <summary>", since" and the winner's evidence, unless the user chose it.</summary>
    public string Since => isChosen || Winner.Score == 0 ? "" : $", since {Winner.Reason}";

    /// <summary>Which other readings are possible, with the option for each; null if the winner is clear.</summary>
    public string? Doubt
    {
        get
        {
            bool IsClose(Reading reading) => reading.Score > 0 && reading.Score > Winner.Score - ClearLead;
            Reading? rival = Array.Find(ranked, reading => reading.IsMatrix != Winner.IsMatrix && IsClose(reading));
            if (isChosen || (rival is null && !IsClose(noNetwork)))
                return null;
            string taken = $"It was taken for {Winner.Name} ({Winner.Option}), but";
            if (rival is null || WhyNoNetwork is not null)
                return $"{taken} may be no network at all, since {noNetwork.Reason}.";
            return $"{taken} may be {rival.Name} ({rival.Option}), since {rival.Reason}.";
        }
    }

    private static bool? WantsMatrix(ReadOptions options, Reading leader)
    {
        if (options.Layout is { } layout)
            return layout == TableLayout.Matrix;
        if ((options.RowSpecies ?? options.ColumnSpecies ?? options.Weight) is not null)
            return false;

        // A matrix too can have a column of sites.
        if (options.Group is not null)
            return leader.IsMatrix && leader.Score >= Evidence.StrongWeight;
        return options.LabelColumns is null ? null : true;
    }
}
