namespace Coexist.Cli;

/// <summary>`generate`, with a subcommand for each model.</summary>
internal static class GenerateCommand
{
    private static readonly Setting<int> Count = Setting.Count("count", "The number of networks.", "1", 1, 1_000_000);
    private static readonly Setting<int> Rows = Setting.Count("rows", "The number of row species.", "20", 1, 5000);
    private static readonly Setting<int> Columns = Setting.Count(
        "columns",
        "The number of column species.",
        "20",
        1,
        5000
    );
    private static readonly Setting<int> Blocks = Setting.Count(
        "blocks",
        "The number of blocks, of equal sizes.",
        "2",
        1,
        5000
    );
    private static readonly Setting<int> Swaps = Setting.Count(
        "swaps",
        "The number of times that a link moves to an empty cell.",
        "0",
        0,
        1_000_000
    );

    private static readonly Setting<int[]> RowBlocks = Setting.List(
        Setting.Count("row-blocks", "The rows in each block, in place of --rows and --blocks.", null, 1, 5000),
        "A,B"
    );
    private static readonly Setting<int[]> ColumnBlocks = Setting.List(
        Setting.Count("column-blocks", "The columns in each block, in place of --columns and --blocks.", null, 1, 5000),
        "A,B"
    );

    private static readonly Setting<double> Shape = Setting.Number(
        "xi",
        "ξ: the larger, the thinner the nested part of a block; by default 2.",
        null,
        0.01,
        100
    );
    private static readonly Setting<double> Connectance = Setting.Number(
        "connectance",
        "The connectance to hit exactly, in place of --xi.",
        null,
        0,
        1
    );
    private static readonly Setting<double> Within = Setting.Number(
        "noise-within",
        "p: the share of a block's links scattered within it; 1 gives plain modules.",
        "0",
        0,
        1
    );
    private static readonly Setting<double> Between = Setting.Number(
        "noise-between",
        "μ: the share of links scattered over the whole web.",
        "0",
        0,
        1
    );
    private static readonly Setting<double> Scale = Setting.Number(
        "centrality-scale",
        "The factor on the fitted centralities; by default the networks span the reachable nestedness.",
        null,
        0,
        20
    );

    private static readonly Setting<string> Model = Setting.Choice(
        "null",
        "The null model.",
        "curveball",
        [.. NullModel.All.Select(model => model.Name)]
    );

    public static CommandDefinition Definition =>
        new(
            "generate",
            "Synthetic or randomised networks.",
            "in-block --rows 20 --columns 30 --connectance 0.2",
            null,
            [],
            null
        )
        {
            Subcommands =
            [
                Synthetic(
                    "in-block",
                    "Nested, modular or in-block nested webs.",
                    "--blocks 3 --xi 1.5 --noise-between 0.1",
                    [Rows, Columns, Blocks, RowBlocks, ColumnBlocks, Shape, Connectance, Within, Between],
                    InBlock
                ),
                Synthetic(
                    "staircase",
                    "Perfectly nested webs with some links moved, which allow a positive flow.",
                    "--rows 10 --columns 6 --swaps 3",
                    [Rows, Columns, Swaps],
                    (settings, run) =>
                        new StaircaseWeb(settings.Get(Rows), settings.Get(Columns), settings.Get(Swaps)).Draw(run)
                ),
                Derived(
                    "null",
                    "Draws of a null model of a web, with its species' names.",
                    "examples/meadow.csv --null patefield",
                    Model,
                    (web, call) =>
                        NullModel
                            .All.First(model => model.Name == call.Settings.Get(Model))
                            .Draw(web, call.Settings.Get(Count), call.Run)
                ),
                Derived(
                    "matching-centrality",
                    "Webs like a given one, of other nestedness.",
                    "examples/meadow.csv --centrality-scale 2",
                    Scale,
                    Resampled
                ),
            ],
        };

    private static BipartiteNetwork InBlock(Settings settings, Execution run)
    {
        if (settings.Has(Shape) && settings.Has(Connectance))
            throw new UsageException("--xi and --connectance both set the number of links. Give one of them.");
        int blocks = new[] { RowBlocks, ColumnBlocks }
            .Where(settings.Has)
            .Select(sizes => settings.Get(sizes).Length)
            .DefaultIfEmpty(settings.Get(Blocks))
            .First();
        int[] Sizes(Setting<int[]> listed, Setting<int> total) =>
            settings.Has(listed) ? settings.Get(listed) : BlockWeb.Split(settings.Get(total), blocks);
        return new BlockWeb(Sizes(RowBlocks, Rows), Sizes(ColumnBlocks, Columns))
        {
            Shape = settings.Optional(Shape) ?? 2,
            Connectance = settings.Optional(Connectance),
            NoiseWithin = settings.Get(Within),
            NoiseBetween = settings.Get(Between),
        }.Draw(run);
    }

    private static IEnumerable<Network> Resampled(BipartiteNetwork web, Invocation call)
    {
        MatchingCentrality model = MatchingCentrality.Fit(web, call.Run);
        return Numbered(call, (k, run) =>
            model.Draw(call.Settings.Optional(Scale) ?? MatchingCentrality.Spanning(k, call.Settings.Get(Count)), run)
        );
    }

    private static IEnumerable<Network> Numbered(Invocation call, Func<int, Execution, BipartiteNetwork> draw) =>
        Enumerable
            .Range(0, call.Settings.Get(Count))
            .Select(k =>
                draw(k, call.Run.Inner("generate", k)) is var web
                    ? web.WithLinks(web.Canonical, $"{web.Name}_{k + 1}")
                    : web
            );

    private static CommandDefinition Synthetic(
        string name,
        string question,
        string example,
        Setting[] own,
        Func<Settings, Execution, BipartiteNetwork> draw
    ) => new(name, question, example, null, [.. own, Count, Analysis.Seed, .. NetworkOutput.Settings], call =>
        {
            NetworkOutput.Write(
                call,
                Numbered(call, (_, run) => draw(call.Settings, run)),
                call.Settings.Get(Count),
                []
            );
            return Program.Done;
        });

    private static CommandDefinition Derived(
        string name,
        string question,
        string example,
        Setting own,
        Func<BipartiteNetwork, Invocation, IEnumerable<Network>> draw
    ) =>
        new(
            name,
            question,
            example,
            new("FILE", "A bipartite web."),
            [own, Count, Analysis.Seed, .. NetworkOutput.Settings, .. ReadSettings.All],
            call =>
            {
                string path = call.Arguments[0];
                BipartiteNetwork web = new InputFile(path, path).Read(ReadSettings.From(call.Settings))
                    is [BipartiteNetwork only]
                    ? only
                    : throw new CoexistException(
                        $"{path}: this model needs one web of two guilds. Use --kind, --sheet or --group to get one."
                    );
                call.Note(web.Notes, web.Name);
                NetworkOutput.Write(call, draw(web, call), call.Settings.Get(Count), [path]);
                return Program.Done;
            }
        );
}
