using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Formats;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Commands;

/// <summary>`convert`.</summary>
internal static class ConvertCommand
{
    public static CommandDefinition Definition =>
        new("convert")
        {
            Question = "Write a network in another format.",
            Example = "examples/meadow.csv --to graphml",
            Operands = Operands.Networks,
            Settings = [.. NetworkOutput.Settings, .. ReadSettings.All],
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        var inputs = new InputFiles(call.Arguments);
        call.Note(inputs.Notes);
        ReadOptions reading = ReadSettings.From(call.Settings);
        IEnumerable<FilePart> parts = inputs.Files.SelectMany(file =>
            FileParts.OrFault(file.Load, file.Label, reading, file.Stem)
        );
        return new NetworkOutput(call, inputs.Files.Select(file => file.Path)).WriteEach(parts, part => part.Get());
    }
}
