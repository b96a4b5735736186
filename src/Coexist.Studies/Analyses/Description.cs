namespace Coexist.Studies;

/// <summary>`describe`: the size of the network as it was read.</summary>
internal static class Description
{
    public static readonly Analysis Definition = new(
        "describe",
        "How was my file read?",
        "examples/meadow.csv",
        [],
        Fill
    );

    public const string Question = "What is in the network?";

    /// <summary>The record that every analysis starts from, which says what it is of.</summary>
    public static Result Start(Network network)
    {
        var result = new Result(network.Name);
        var web = network as BipartiteNetwork;
        int species = network.Species.Count;
        result
            .Section(Question)
            .Add("kind", "Kind", "", "what the links mean", network.Kind)
            .Add(
                "rows",
                "Rows",
                "",
                web is null ? "all species, as those affected or eaten" : "plants, hosts or resources",
                web?.RowCount ?? species
            )
            .Add(
                "columns",
                "Columns",
                "",
                web is null ? "all species, as those that act or eat" : "their visitors or consumers",
                web?.ColumnCount ?? species
            )
            .Add("species", "Species", "", "all species", species)
            .Add("links", "Links", "", "pairs that interact", network.Links.Count(link => link.From != link.To));
        return result;
    }

    public static void AddExponent(Subject subject) =>
        subject
            .Result.Section(Question, Source.Carpentier)
            .Add(
                "link_exponent",
                "Link exponent b",
                "usually 1 to 2",
                "b in links = (species / 2)^b",
                LinkScaling.Exponent(subject.Network),
                "b needs a web of more than two species"
            );

    private static void Fill(Subject subject)
    {
        Network network = subject.Network;
        var web = network as BipartiteNetwork;
        int species = network.Species.Count;
        int links = (int)(subject.Result["links"] ?? 0);
        double connectance = web?.Connectance ?? links / ((double)species * species);
        subject
            .Result.Section(Question)
            .Add(
                "total_weight",
                "Total weight",
                "",
                "sum of the links' weights",
                network is Community ? null : network.TotalWeight,
                "an interaction matrix has strengths of both signs, not weights"
            )
            .Add("connectance", "Connectance", "0 to 1", "share of the matrix's cells that are links", connectance);
        AddExponent(subject);
        if (subject.IsOverview)
        {
            subject.Result.Findings.Add(
                $"The network has {species} "
                    + $"species{(web is null ? "" : $" ({web.RowCount} in rows, {web.ColumnCount} in columns)")} and "
                    + $"{Wording.Count(links, "link")}, {Readable.Percent(connectance)} of those possible."
            );
        }
        subject.Result.Figures.Add(
            network is Community community
                ? Strengths(community)
                : WebFigures.Matrix(
                    "matrix",
                    "The interaction matrix, with the best-connected species first.",
                    web ?? ((FoodWeb)network).ResourcesByConsumers()
                )
        );
    }

    private static Figure Strengths(Community community) =>
        new(
            "matrix",
            "The interaction matrix B. Positive entries harm the row species, and negative ones help it.",
            () =>
            {
                // A large matrix is shown by every few-th row and column.
                int[] shown =
                [
                    .. Enumerable
                        .Range(0, community.Species.Count)
                        .Where(i => i % (1 + (community.Species.Count / 300)) == 0),
                ];
                (double X, double Y, double? Value)[] cells =
                [
                    .. from i in shown from j in shown select (j + 1.0, i + 1.0, (double?)community[i, j]),
                ];
                Panel panel = Charts.Heat(
                    "Species that acts",
                    "Species affected",
                    cells,
                    ColourScale.Spanning("Strength", cells.Select(cell => cell.Value ?? 0))
                );
                (double, string)[]? names =
                    shown.Length > 30 ? null : [.. community.Species.Select((name, i) => (i + 1.0, name))];
                return
                [
                    panel with
                    {
                        YRange = (panel.YRange?.To ?? 1, panel.YRange?.From ?? 0),
                        XNames = names,
                        YNames = names,
                    },
                ];
            },
            Width: 560,
            Height: 480
        );
}
