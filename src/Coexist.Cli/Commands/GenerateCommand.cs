using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Parsing;
using Coexist.Generators;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Commands;

/// <summary>`generate`, with a subcommand for each model.</summary>
internal static class GenerateCommand
{
    private const int MostInGuild = 5000;

    private static readonly Setting<int> Count = Setting.Count("count", "The number of networks.", "1", 1, 1_000_000);
    private static readonly Setting<int> Rows = Setting.Count(
        "rows",
        "The number of row species.",
        "20",
        1,
        MostInGuild
    );
    private static readonly Setting<int> Columns = Setting.Count(
        "columns",
        "The number of column species.",
        "20",
        1,
        MostInGuild
    );
    private static readonly Setting<int> Blocks = Setting.Count(
        "blocks",
        "The number of blocks, of equal sizes.",
        "2",
        1,
        MostInGuild
    );
    private static readonly Setting<int> Swaps = Setting.Count(
        "swaps",
        "The number of times that a link moves to an empty cell.",
        "0",
        0,
        1_000_000
    );
    private static readonly Setting<int[]> RowBlocks = Setting.List(
        Setting.Count("row-blocks", "The rows in each block, in place of --rows and --blocks.", null, 1, MostInGuild),
        "A,B"
    );
    private static readonly Setting<int[]> ColumnBlocks = Setting.List(
        Setting.Count(
            "column-blocks",
            "The columns in each block, in place of --columns and --blocks.",
            null,
            1,
            MostInGuild
        ),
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
        NullChoice.Names
    );

    private static readonly Setting<int> Species = Setting.Count(
        "species",
        "The number of species.",
        "30",
        2,
        FoodWebModel.MostSpecies
    );
    private static readonly Setting<double> DirectedConnectance = Setting.Number(
        "connectance",
        "L/S², which each web meets within 3%.",
        "0.1",
        "above 0 and below 0.5",
        value => value is > 0 and < 0.5
    );

    private static readonly Operands OneWeb = new("FILE", "A bipartite web.");

    public static CommandDefinition Definition =>
        new("generate")
        {
            Question = "Synthetic or randomised networks.",
            Example = "in-block --rows 20 --columns 30 --connectance 0.2",
            Subcommands =
            [
                new("in-block")
                {
                    Question = "Nested, modular or in-block nested webs.",
                    Example = "--blocks 3 --xi 1.5 --noise-between 0.1",
                    Settings =
                    [
                        Rows,
                        Columns,
                        Blocks,
                        RowBlocks,
                        ColumnBlocks,
                        Shape,
                        Connectance,
                        Within,
                        Between,
                        .. Shared,
                    ],
                    Act = call => WriteSeries(call, ReadBlockWeb(call.Settings).Draw),
                },
                new("staircase")
                {
                    Question = "Perfectly nested webs with some links moved, which allow a positive flow.",
                    Example = "--rows 10 --columns 6 --swaps 3",
                    Settings = [Rows, Columns, Swaps, .. Shared],
                    Act = call => WriteSeries(call, ReadStaircase(call.Settings).Draw),
                },
                new("niche")
                {
                    Question = "Food webs of the niche model.",
                    Example = "--species 30 --connectance 0.15",
                    Settings = [Species, DirectedConnectance, .. Shared],
                    Act = call => WriteSeries(call, ReadFoodWebModel(call.Settings).DrawNiche),
                },
                new("cascade")
                {
                    Question = "Food webs of the cascade model.",
                    Example = "--species 30 --connectance 0.15",
                    Settings = [Species, DirectedConnectance, .. Shared],
                    Act = call => WriteSeries(call, ReadFoodWebModel(call.Settings).DrawCascade),
                },
                new("null")
                {
                    Question = "Draws of a null model of a web, with its species' names.",
                    Example = "examples/meadow.csv --null patefield",
                    Operands = OneWeb with { Help = "A bipartite web or a food web." },
                    Settings = [Model, .. NullChoice.Options, .. Shared, .. ReadSettings.All],
                    Act = WriteNullDraws,
                },
                new("matching-centrality")
                {
                    Question = "Webs like a given one, of other nestedness.",
                    Example = "examples/meadow.csv --centrality-scale 2",
                    Operands = OneWeb,
                    Settings = [Scale, .. Shared, .. ReadSettings.All],
                    Act = WriteResampled,
                },
            ],
        };

    private static Setting[] Shared => [Count, Signature.Seed, .. NetworkOutput.Settings];

    private static BlockWeb ReadBlockWeb(Settings settings)
    {
        if (settings.Has(Shape) && settings.Has(Connectance))
            throw new UsageException("--xi and --connectance both set the number of links. Give one of them.");
        int[]? rows = settings.Has(RowBlocks) ? settings.Get(RowBlocks) : null;
        int[]? columns = settings.Has(ColumnBlocks) ? settings.Get(ColumnBlocks) : null;
        int blocks = rows?.Length ?? columns?.Length ?? settings.Get(Blocks);
        var generator = new BlockWeb(
            rows ?? BlockWeb.Split(settings.Get(Rows), blocks),
            columns ?? BlockWeb.Split(settings.Get(Columns), blocks)
        );
        return generator with
        {
            Shape = settings.Optional(Shape) ?? generator.Shape,
            Connectance = settings.Optional(Connectance),
            NoiseWithin = settings.Get(Within),
            NoiseBetween = settings.Get(Between),
        };
    }

    private static StaircaseWeb ReadStaircase(Settings settings) =>
        new(settings.Get(Rows), settings.Get(Columns), settings.Get(Swaps));

    private static FoodWebModel ReadFoodWebModel(Settings settings) =>
        new(settings.Get(Species), settings.Get(DirectedConnectance));

    private static int WriteSeries(Invocation call, Func<Execution, Network> draw) =>
        Write(call, WebSeries.Of(call.Settings.Get(Count), call.Run, (_, run) => draw(run)));

    private static int WriteNullDraws(Invocation call)
    {
        string name = call.Settings.Get(Model);
        Network? read = ReadOne(call);
        Network network = read is FoodWeb && name == NullModel.Curveball.Name ? read : TwoGuilds(call, read);
        NullModel model = ReadModel(call, name, network);
        if (network.IsWeighted && !model.Preserves.HasFlag(Preserved.TotalWeight))
        {
            string others = network is FoodWeb ? "" : " patefield, quasiswap, vazquez and shuffle draw weights.";
            call.Note($"The {model.Name} model draws links only, so the weights are dropped.{others}");
        }

        int count = call.Settings.Get(Count);
        if (network is not FoodWeb foodWeb)
            return Write(call, model.Draw((BipartiteNetwork)network, count, call.Run));
        call.Remark(foodWeb);
        return Write(call, model.DrawFoodWebs(foodWeb, count, call.Run));
    }

    private static NullModel ReadModel(Invocation call, string name, Network network)
    {
        var remarks = new Result(network.Name);
        NullModel? model = NullChoice.Read(name, new(network, call.Settings, Effort.Full, call.Run), remarks);
        ModuleSettings.WarnIfUnused(call.Settings, remarks);
        Invocation.Warn(remarks.Warnings, network.Name);
        call.Note(remarks.Notes, network.Name);
        return model ?? NullModel.Curveball;
    }

    private static int WriteResampled(Invocation call)
    {
        BipartiteNetwork web = TwoGuilds(call, ReadOne(call));
        if (web.IsWeighted)
            call.Note("This model draws links only, so the weights are dropped.");
        var model = MatchingCentrality.Fit(web, call.Run);
        int count = call.Settings.Get(Count);
        double ScaleOf(int index) => call.Settings.Optional(Scale) ?? MatchingCentrality.Spanning(index, count);
        return Write(call, WebSeries.Of(count, call.Run, (index, run) => model.Draw(ScaleOf(index), run)));
    }

    private static int Write(Invocation call, IEnumerable<Network> networks) =>
        new NetworkOutput(call, inputs: call.Arguments).Write(networks, call.Settings.Get(Count));

    // Null if the file holds several.
    private static Network? ReadOne(Invocation call)
    {
        var file = new InputFile(call.Arguments[0], call.Arguments[0]);
        return NetworkFile.Parse(file.Load(), file.Label, ReadSettings.From(call.Settings)) is [var only] ? only : null;
    }

    private static BipartiteNetwork TwoGuilds(Invocation call, Network? read)
    {
        if (read?.As<BipartiteNetwork>("this model") is not { } web)
        {
            string otherwise = read is FoodWeb ? " Only --null curveball draws food webs." : "";
            throw new CoexistException(
                $"{call.Arguments[0]}: this model needs one web of two guilds. "
                    + $"Use --kind, --sheet or --group to get one.{otherwise}"
            );
        }
        call.Remark(web);
        return web;
    }
}
