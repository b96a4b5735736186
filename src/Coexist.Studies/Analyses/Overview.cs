namespace Coexist.Studies;

/// <summary>`analyze`: all that applies to a network, at sensible effort.</summary>
internal static class Overview
{
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of null webs and of random community matrices; by default 1000, and fewer for large webs.",
        null,
        1,
        10_000_000
    );

    public static readonly Analysis Definition = new(
        "analyze",
        "The main job: all that applies to this network, at sensible effort.",
        "examples/meadow.csv --report report.html",
        [
            .. CommunitySetup.Settings,
            FeasibilityAnalysis.Tolerance,
            MeasureFields.Null,
            Draws,
            MeasureFields.Chosen([.. Measure.Structure, .. Measure.Indices]),
            .. ExtinctionAnalysis.Scenario,
            FlowAnalysis.Margins,
            IndexAnalysis.Costly,
        ],
        Fill
    );

    private static void Fill(Subject subject)
    {
        Network network = subject.Network;
        subject.IsOverview = true;
        Description.Definition.Fill(subject);
        Analysis[] parts = network.Kind switch
        {
            NetworkKind.Mutualistic =>
            [
                StructureAnalysis.Definition,
                StabilityAnalysis.Definition,
                FeasibilityAnalysis.Definition,
                ExtinctionAnalysis.Definition,
                IndexAnalysis.Definition,
            ],
            NetworkKind.Antagonistic =>
            [
                StructureAnalysis.Definition,
                FlowAnalysis.Definition,
                ExtinctionAnalysis.Definition,
                IndexAnalysis.Definition,
            ],
            NetworkKind.FoodWeb =>
            [
                StructureAnalysis.Definition,
                ExtinctionAnalysis.Definition,
                IndexAnalysis.Definition,
            ],
            _ => [StabilityAnalysis.Definition, FeasibilityAnalysis.Definition],
        };
        if (!parts.Contains(StabilityAnalysis.Definition))
        {
            subject.Result.Note(
                "Stability and feasibility are left out: they need a mutualistic web or an interaction matrix."
            );
        }
        foreach (Analysis part in parts)
        {
            try
            {
                part.Fill(subject);
            }
            catch (CoexistException error)
                when (!subject.Settings.Files.Any() && !subject.Settings.Has(MeasureFields.Null))
            {
                subject.Result.Note($"Left out {part.Name}. {error.Message}");
            }
        }
        JoinSpecies(subject);
        if (network is BipartiteNetwork web)
            subject.Result.Figures.Insert(1, WebFigures.Diagram(web));
    }

    private static void JoinSpecies(Subject subject)
    {
        Table[] parts =
        [
            .. subject
                .Result.Tables.Where(table => table.Columns[0].Name == "species")
                .OrderBy(table =>
                    table.Name switch
                    {
                        "species_risk" => 0,
                        "cascades" => 1,
                        "species_indices" => 2,
                        _ => 3,
                    }
                ),
        ];
        Table<int> joined = subject.SpeciesTable("species_table", "Species: which are at risk, and which matter most");
        foreach (
            var (part, column) in parts
                .SelectMany(part => part.Columns.Select(column => (part, column)))
                .DistinctBy(pair => pair.column.Name)
                .Where(pair => pair.column.Name is not ("species" or "guild"))
        )
        {
            int place = part.IndexOf(column.Name);
            joined.With(column.Name, column.Meaning, i => part.Rows[i][place]);
        }
        foreach (Table part in parts)
        {
            part.IsRepeated = true;
            part.Preview = [];
        }
        subject.Result.Add(joined);
    }
}
