using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Parsing;
using Coexist.Formats;
using Coexist.Generators;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;
using static Coexist.Cli.Commands.GenerateCommand;

namespace Coexist.Cli.Commands;

/// <summary>The subcommands of `generate` that make webs like a given one.</summary>
internal static class RedrawCommands
{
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

    private static readonly Operands OneWeb = new("FILE", "A bipartite web.") { AreNetworks = true };

    public static CommandDefinition[] All =>
        [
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
        ];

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
        call.Warn(remarks.Warnings, network.Name);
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

    // Null if the file holds several.
    private static Network? ReadOne(Invocation call)
    {
        if (call.Arguments.Length > 1)
            return null;
        InputFile file = call.Caller.Given?[0] ?? new(call.Arguments[0], call.Arguments[0]);
        List<FilePart> parts = FileParts.Of(file.Load(), file.Label, ReadSettings.From(call.Settings), file.Stem);
        return parts.ConvertAll(part => part.Get()) is [var only] ? only : null;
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
