using Coexist.Analyses.Measures;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Analyses.Structure;
using Coexist.FoodWebs;
using Coexist.Indices;
using Coexist.Networks;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Analyses.Indices;

/// <summary>`indices`: the everyday indices of the network and of its species, and all others on request.</summary>
internal sealed class IndexAnalysis
{
    public const string TableName = "species_indices";

    private static readonly Field Acyclic = new("acyclic")
    {
        Label = "Free of loops",
        Meaning = "whether no species feeds on itself at any remove",
    };

    public static readonly AnalysisDefinition Definition = new("indices")
    {
        Question = "The indices that every paper reports, and all the others on request.",
        Example = "examples/meadow.csv --null patefield --measures h2_prime,weighted_nodf",
        DrawsSpecies = true,
        Answer = AnalysisDefinition.OneRecord(Answer),
        DependsOnSigns = false,
        OwnOptions = [.. MeasureChoice.OptionsToCompute(OfTwoGuilds, MeasureChoice.DrawsOfWebs), ColumnChoice.Option],
        DrawsSet = DrawsSet.NullWebs,
        OwnTables = ["apparent_competition", "link_indices", "species_indices"],
    };

    private readonly Request request;
    private readonly Result result;
    private readonly Partition modules;
    private readonly IndexTable table;

    private IndexAnalysis(Request request, Result result, Partition modules)
    {
        this.request = request;
        this.result = result;
        this.modules = modules;
        table = new(SpeciesTable.Of(TableName, "Species indices", request.Network));
    }

    /// <summary>What a food web gets unless measures are named.</summary>
    public static Measure[] OfFoodWebs => [.. Measure.Trophic, .. Measure.UsualOfFoodWebs];

    private static Measure[] OfTwoGuilds => [.. Measure.Indices, Nodf.Measure];

    private string Question =>
        MeasureChoice.NamesAny(request.Settings) ? "What do the indices say?" : "What do the everyday indices say?";

    public static void Add(Request request, Result result, MeasureChoice choice, Lazy<Partition> sharedModules)
    {
        Network network = request.WebOfLinks("indices");
        var analysis = new IndexAnalysis(request, result, sharedModules.Value);
        if (network is FoodWeb foodWeb)
            analysis.AddFoodWeb(choice, foodWeb);
        else
            analysis.AddBipartite(choice, request.TwoGuilds("indices"));
        analysis.table.AddTo(result, IndexColumns.Preview);

        if (network is BipartiteNetwork web && analysis.IsAsked(LinkTables.Competition.Name))
            LinkTables.AddCompetition(result, web);
        ColumnChoice.WarnOfAbsent(request.Settings, result);
    }

    private static void Answer(Request request, Result result)
    {
        Measure[] usual = request.Network is FoodWeb ? OfFoodWebs : OfTwoGuilds;
        Add(request, result, MeasureChoice.Read(request, result, usual), StructureAnalysis.ModulesOf(request));
        if (request.Network is BipartiteNetwork web)
            LinkTables.AddLinks(result, web);
    }

    private bool IsAsked(string column) => ColumnChoice.Asks(request.Settings, column);

    private void AddBipartite(MeasureChoice choice, BipartiteNetwork web)
    {
        Partition? weighted = FindWeightedModules(choice, web);
        Dictionary<string, double?> known = new()
        {
            [Modules.Binary.Name] = modules.Value,
            [Modules.Weighted.Name] = (weighted ?? modules).Value,
        };
        if (!web.IsWeighted)
            result.Note("The web is binary: the weighted indices take every link's weight as 1.");
        else if (!web.HasCounts)
            result.Note("The weights are not whole numbers: H2′ and d′ use the continuous bounds.");
        MeasureFields.Add(request, result, result.Section(Question), choice, known);
        result.Add(WebDiagram.Of(web));

        table.Add(
            IndexColumns.Position,
            [.. Enumerable.Range(1, web.RowCount), .. Enumerable.Range(1, web.ColumnCount)]
        );
        table.Add(IndexColumns.OfTwoGuilds, SpeciesIndices.Of(web));
        if (ColumnChoice.WantsCostly(request, result) || IsAsked(IndexColumns.Contribution.Name))
        {
            table.Add(
                IndexColumns.Contribution,
                NestednessContribution.Of(web, request.Effort.ContributionDraws, request.Run)
            );
        }
        AddPositions();
        if (weighted is not null)
            AddWeightedModules(web, weighted);
        table.Add(FurtherColumns.OfUse, IsAsked, () => PartnerUse.Of(web));
        table.Add(FurtherColumns.OfProjection, IsAsked, () => ProjectedCentrality.Of(web, request.Run));
    }

    // Those of a binary web are its plain modules.
    private Partition? FindWeightedModules(MeasureChoice choice, BipartiteNetwork web)
    {
        bool areUsed =
            choice.Measures.Contains(Modules.Weighted)
            || (
                choice.Measures.Any(measure => measure.SearchesModules) && !request.Settings.Has(ModuleSettings.Option)
            );
        return web.IsWeighted && areUsed ? Modules.Find(web, weighted: true, request.Run) : null;
    }

    private void AddWeightedModules(BipartiteNetwork web, Partition weighted)
    {
        const string Caption = "The matrix by the modules of its weights.";
        table.Add(IndexColumns.WeightedModule, weighted.Groups);
        table.Add(IndexColumns.WeightedRoles, ModuleRole.Of(web, weighted));
        result.Add(MatrixFigure.Of("weighted_modules", Caption, web, weighted));
    }

    private void AddPositions()
    {
        table.Add(IndexColumns.Centralities, Centrality.Of(request.Network, request.Run));
        table.Add(IndexColumns.Module, modules.Groups);
        table.Add(IndexColumns.Roles, ModuleRole.Of(request.Network, modules));
    }

    // A food web always gets its trophic levels, whichever measures are named.
    private void AddFoodWeb(MeasureChoice choice, FoodWeb web)
    {
        var structure = new TrophicStructure(web);
        TrophicFindings.Add(result, web, structure);
        result.Add(TrophicDiagram.Of(web, [.. structure.Positions.Select(position => position.Level)]));
        result.Note(
            "A food web gets the trophic indices, which use weights only in the species' columns named weighted; "
                + "those of two guilds do not apply."
        );
        MeasureChoice suited = choice.Where(measure =>
            !measure.Scope.UnfoldsFoodWeb || Measure.Structure.Contains(measure)
        );
        if (suited.Measures.Any(measure => measure.Scope.UnfoldsFoodWeb))
            result.Note("In a food web, nestedness and its null models apply to the matrix of resources by consumers.");
        MeasureChoice withTrophic = suited with { Measures = [.. Measure.Trophic.Union(suited.Measures)] };
        Section section = result.Section(Question);
        MeasureFields.Add(request, result, section, withTrophic, new() { [Modules.Binary.Name] = modules.Value });
        section.Add(Acyclic, !structure.HasLoop);

        IEnumerable<int> species = Enumerable.Range(0, web.Species.Count);
        ILookup<int, int> linksOf = web.Links.Ends().ToLookup(end => end);
        table.Add(IndexColumns.Links, [.. species.Select(own => linksOf[own].Count())]);
        table.Add(IndexColumns.Trophic, structure.Positions);
        AddPositions();
        table.Add(IndexColumns.WeightedLevel, structure.WeightedLevels);
        table.Add(IndexColumns.NonLiving, [.. species.Select(web.NonLiving.Contains)]);
        table.Add(FurtherColumns.OfChains, IsAsked, () => ChainPosition.Of(web));
        if (web.NonLiving.Count > 0)
            table.Add([FurtherColumns.LevelOverDetritus], IsAsked, () => structure.WeightedLevels);
    }
}
