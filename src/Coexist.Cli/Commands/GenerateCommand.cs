using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Parsing;
using Coexist.Generators;

namespace Coexist.Cli.Commands;

/// <summary>`generate`, with a subcommand for each model.</summary>
internal static class GenerateCommand
{
    public const string Name = "generate";

    private const int MostInGuild = 5000;

    public static readonly Setting<int> Count = Setting.Count("count", "The number of networks.", "1", 1, 1_000_000);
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
    private static readonly Setting<int> Species = Setting.Count(
        "species",
        "The number of species.",
        "30",
        2,
        FoodWebModel.MostSpecies
    );
    private static readonly Setting<double> DirectedConnectance = Setting.Number(
        "connectance",
        "L/S², which each web meets within 3%, or to the nearest link.",
        "0.1",
        "above 0 and below 0.5",
        value => value is > 0 and < 0.5
    );

    public static CommandDefinition Definition =>
        new(Name)
        {
            Question = "Synthetic or randomised networks.",
            Example = "in-block --rows 20 --columns 30 --connectance 0.2",
            Gives = Product.Networks,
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
                .. RedrawCommands.All,
            ],
        };

    public static Setting[] Shared => [Count, Signature.Seed, .. NetworkOutput.Settings];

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

    public static int Write(Invocation call, IEnumerable<Network> networks)
    {
        var output = new NetworkOutput(call, inputs: call.Arguments);
        int code = output.Write(networks, call.Settings.Get(Count));
        output.WarnOfEarlierSeries();
        return code;
    }
}
