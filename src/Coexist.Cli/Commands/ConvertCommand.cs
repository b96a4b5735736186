namespace Coexist.Cli;

/// <summary>`convert`.</summary>
internal static class ConvertCommand
{
    public static CommandDefinition Definition =>
        new(
            "convert",
            "Write a network in another format.",
            "examples/meadow.csv --to graphml",
            AnalysisCommand.Files,
            [.. NetworkOutput.Settings, .. ReadSettings.All],
            call =>
            {
                var inputs = new InputFiles(call.Arguments);
                call.Note(inputs.Notes);
                return NetworkOutput.WriteEach(
                    call,
                    inputs.Files,
                    file => file.Read(ReadSettings.From(call.Settings)),
                    inputs.Files.Select(file => file.Path)
                );
            }
        );
}
