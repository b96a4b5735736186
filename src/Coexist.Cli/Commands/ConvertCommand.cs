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
            Gives = Product.Networks,
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        InputFiles inputs = call.Inputs();
        call.Note(inputs.Notes);
        ReadOptions reading = ReadSettings.From(call.Settings);
        IEnumerable<FilePart> parts = inputs.Files.SelectMany(file =>
            FileParts.OrFault(file.Load, file.Label, reading, file.Stem)
        );
        return new NetworkOutput(call, inputs.Paths).WriteEach(parts, part => part.Get());
    }
}
