using Coexist.Analyses.Comparison;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Commands;

/// <summary>`compare`, whose webs are all one task.</summary>
internal static class CompareCommand
{
    public static CommandDefinition Definition =>
        new(ComparisonAnalysis.Command)
        {
            Question = "Do my sites differ?",
            Example = "examples/season.csv --by treatment --block farm --report report.html",
            Operands = Operands.Networks,
            Settings =
            [
                .. ComparisonSettings.Options,
                Signature.Seed,
                .. JobDriver.OutputSettings,
                .. ReadSettings.All,
            ],
            Tables = ComparisonAnalysis.Tables,
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        OutputChecks.Run(call, ComparisonAnalysis.Tables);
        string? folder = call.Settings.Text(Saver.Out);
        InputFiles inputs = call.Inputs(folder);
        Settings settings = call.Settings.Narrowed(ComparisonSettings.All);
        FilePart[] parts = Read(inputs, settings, call.Run);

        if (parts is [{ Fault: { } fault }])
            throw fault;

        TaskOutcome Compare(Execution run)
        {
            Result record = ComparisonAnalysis.Answer(
                [.. parts.Select(part => part.Network).OfType<Network>()],
                settings,
                run
            );
            string[] unread = [.. parts.Where(part => part.Fault is not null).Select(part => part.Name)];
            if (unread.Length > 0)
            {
                record.Warnings.Insert(
                    0,
                    $"The comparison lacks {Wording.List(unread)}, which could not be read. Mend that and run it again."
                );
            }
            return new([record]);
        }
        var job = new Job
        {
            Command = ComparisonAnalysis.Command,
            Parameters = settings.Values,
            Defaults = settings.Defaults,
            Seed = call.Run.Seed,
            Inputs = inputs,
            OptionFiles = [.. settings.Files],
            Tasks = [new(Wording.List(call.Arguments, argument => argument, most: 2), Cost: 1, Compare)],
            Problems = [.. parts.Select(part => part.Fault?.Message).OfType<string>()],
            Summarise = (results, _) => new(ComparisonAnalysis.Command, results, []),
        };
        return new JobDriver(job, call).Start(folder, isOneFile: true);
    }

    // The table of sites or of names may lie in the folder of the webs.
    private static FilePart[] Read(InputFiles inputs, Settings settings, Execution run)
    {
        HashSet<string> ofOptions = [.. settings.Files.Select(Path.GetFullPath)];
        InputFile[] files =
        [
            .. inputs.Files.Where(file => !ofOptions.Contains(file.Identity)).DistinctBy(file => file.Identity),
        ];
        ReadOptions reading = ReadSettings.From(settings);
        string[] needed = SiteColumns.NeededFromFiles(settings);
        return run.MapMany("Reading files", files.Length, index => Read(files[index], reading, needed));
    }

    // Where a site's rows differ in a column that is compared by, such as the year, that column parts the table too.
    private static FilePart[] Read(InputFile file, ReadOptions reading, string[] needed)
    {
        var bytes = new Lazy<byte[]>(file.Load);
        List<FilePart> parts = FileParts.OrFault(() => bytes.Value, file.Label, reading, file.Stem);
        Network[] networks = [.. parts.Select(part => part.Network).OfType<Network>()];
        string[] varying = Array.FindAll(needed, column =>
            Array.Exists(networks, network => Site.Heading(network.Attributes.Keys, column) is null)
        );
        if (varying.Length == 0)
            return [.. parts];
        return [.. FileParts.OrFault(() => bytes.Value, file.Label, reading with { AlsoGroup = varying }, file.Stem)];
    }
}
