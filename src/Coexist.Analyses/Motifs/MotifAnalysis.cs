using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Motifs;
using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Analyses.Motifs;

/// <summary>`motifs`: the small patterns that a web is made of, and each species' places in them.</summary>
internal static class MotifAnalysis
{
    private static readonly Setting<int> Largest = Setting.Count(
        "largest-motif",
        "The most species in a motif of two guilds; 5 is much quicker on a large web.",
        "6",
        2,
        MotifShape.MostSpecies
    );
    private static readonly Setting<bool> NoPositions = Setting.Flag(
        "no-positions",
        "Leave out the species' positions, which take most of the time."
    );

    public static readonly AnalysisDefinition Definition = new("motifs")
    {
        Question = "Which small patterns is the web made of, and which are commoner than by chance?",
        Example = "examples/meadow.csv --null curveball",
        Answer = AnalysisDefinition.OneRecord(Answer),
        DependsOnSigns = false,
        OwnOptions =
        [
            Largest,
            NoPositions,
            MeasureChoice.Null,
            MeasureChoice.DrawsOfWebs,
            MeasureChoice.NullDraws,
            .. NullChoice.Options,
        ],
        DrawsSet = DrawsSet.NullWebs,
        OwnTables = ["motif_positions", "motifs"],
    };

    private static void Answer(Request request, Result result)
    {
        Network network = request.WebOfLinks("motifs");
        NullModel? model = NullChoice.Read(request.Settings.Text(MeasureChoice.Null), request, result);
        if (network.IsWeighted)
            result.Note("Motifs use the links without their weights.");
        if (
            model is null
            && (request.Settings.Has(MeasureChoice.NullDraws) || request.Settings.Has(MeasureChoice.DrawsOfWebs))
        )
        {
            result.WarnOnce("No null model was chosen, so no null web is drawn; --null chooses one.");
        }

        if (network is FoodWeb foodWeb)
            AddTriads(request, result, foodWeb, model);
        else
            AddBipartite(request, result, request.TwoGuilds("motifs"), model);
    }

    private static void AddBipartite(Request request, Result result, BipartiteNetwork web, NullModel? model)
    {
        int largest = request.Settings.Use(Largest, result);
        bool withPositions = !request.Settings.Get(NoPositions);
        var census = MotifCensus.Of(web, withPositions, largest, request.Run);
        CountedMotif[] motifs = Array.ConvertAll(census.Shapes, shape => CountedMotif.Of(census, shape, web));
        motifs = Tested(request, result, motifs, model);

        MotifFields.AddTotals(result.Section(MotifFields.Question, Source.Simmons), motifs);
        MotifFields.AddTable(result, MotifFields.OfShapes(census, motifs), motifs);
        if (withPositions)
            result.Add(MotifFields.Positions(web, census));
        result.Add(MotifFindings.Of(web, motifs, model));
        result.Figures.AddRange(MotifFigures.Of(web, motifs, model));
        result.Methods.Add(
            $"All connected induced subwebs of up to {largest} species were counted, and numbered as in "
                + $"{result.Cite(Source.Simmons)}."
        );
    }

    private static void AddTriads(Request request, Result result, FoodWeb web, NullModel? model)
    {
        foreach (Setting unused in new Setting[] { Largest, NoPositions }.Where(request.Settings.Has))
            result.WarnOnce($"--{unused.Name} has no effect: a food web's motifs are its triads, without positions.");
        if (SpeciesWords.DeadMatterCounts(web) is { } deadMatter)
            result.Note($"{deadMatter}.");
        IReadOnlyDictionary<string, long> counts = MotifCensus.Triads(web);
        CountedMotif[] motifs = Tested(request, result, CountedMotif.OfTriads(counts), model);

        Section section = result.Section(MotifFields.Question, Source.Stouffer);
        MotifFields.AddTotals(section, motifs);
        foreach (var (shape, measure) in TriadShape.All.Zip(MotifMeasures.Triads))
            section.Add(measure, counts[shape.Code]);
        foreach (NullComparison test in motifs.Select(motif => motif.Test).OfType<NullComparison>())
            NullFields.AddDetails(result, test);
        MotifFields.AddTable(result, MotifFields.OfTriads(motifs), motifs);
        result.Add(MotifFindings.Of(web, motifs, model).Assuming(SpeciesWords.DeadMatterCounts(web)));
        result.Figures.AddRange(MotifFigures.Of(web, motifs, model));
        result.Methods.Add(
            $"All connected induced subwebs of three species were counted ({result.Cite(Source.Stouffer)})."
        );
    }

    private static CountedMotif[] Tested(Request request, Result result, CountedMotif[] motifs, NullModel? model)
    {
        if (model is null)
            return motifs;
        if (model.Obstacle(motifs[0].Measure, request.Network) is { } obstacle)
            throw new CoexistException($"--null cannot be used: {obstacle}.");
        Measure[] measures = Array.ConvertAll(motifs, motif => motif.Measure);
        IReadOnlyList<NullComparison> tests = model.Compare(
            request.Network,
            measures,
            request.Effort.NullDraws,
            request.Run
        );
        double?[] adjusted = LargestDeviation.Adjust(
            [.. tests.Select(test => test.Observed ?? 0)],
            [.. tests.Select(test => test.Draws)]
        );

        NullFields.Record(request, result, model, "The counts of the motifs were");
        result.Methods.Add(
            "The tests were adjusted for their number by the largest standardised deviation in each draw "
                + $"({result.Cite(Source.WestfallYoung)})."
        );
        return [.. motifs.Select((motif, place) => motif with { Test = tests[place], AdjustedP = adjusted[place] })];
    }
}
