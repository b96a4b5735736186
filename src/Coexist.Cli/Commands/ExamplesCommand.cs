using System.Reflection;
using Coexist.Cli.Parsing;
using Coexist.Formats;
using Coexist.Results.Saving;
using Coexist.Results.Views;
using Coexist.Runs.Slurm;

namespace Coexist.Cli.Commands;

/// <summary>
/// `examples`, which writes the files that the help and the manual use. They are part of the program.
/// </summary>
internal static class ExamplesCommand
{
    public const string Name = "examples";

    private const string Usual = "examples";
    private const string Prefix = Usual + "/";

    public static CommandDefinition Definition =>
        new(Name)
        {
            Question = "Write the example files, so that every example in this help can be run.",
            Example = Usual,
            Operands = new("DIR", $"The folder to write them in; by default {Usual}, where the help expects them.")
            {
                IsOptional = true,
            },
            Act = Run,
        };

    /// <summary>Tells someone who tries an example from the help how to get its files.</summary>
    public static void CheckWritten(string[] paths)
    {
        // Beside files of the user's own, one that is missing must not stop the others.
        bool areExamples = paths.Length > 0 && paths.All(path => path.StartsWith(Prefix, StringComparison.Ordinal));
        if (areExamples && !Path.Exists(Usual))
            throw new CoexistException(
                $"{paths[0]}: there is no such file. `coexist {Name}` writes the example files here."
            );
    }

    private static int Run(Invocation call)
    {
        string folder = call.Arguments.FirstOrDefault(Usual);
        if (folder.Length == 0)
            throw new UsageException($"The folder's name is empty. Give one, such as {Usual}.");
        (string Path, byte[] Bytes)[] files =
        [
            .. Embedded().Select(file => (Path.Combine(folder, file.Name), file.Bytes)),
        ];
        foreach (var (path, bytes) in files.Where(file => Path.Exists(file.Path)))
        {
            if (Directory.Exists(path) || !InputBytes.Load(path).AsSpan().SequenceEqual(bytes))
                throw new CoexistException(
                    $"{path}: it exists, and differs from the example. Nothing was written; choose another folder."
                );
        }
        Destination.Probe(folder);
        foreach (var (path, bytes) in files.Where(file => !Path.Exists(file.Path)))
            AtomicFile.WriteStream(path, stream => stream.Write(bytes));

        using TextWriter writer = call.Audience.OpenOutput();
        string meadow = Shell.Quote(Path.Combine(folder, "meadow.csv"));
        writer.WriteLine(
            Readable.Safe($"{folder} now has the {files.Length} example files. They are generated, and not real. Try:")
        );
        writer.WriteLine(Readable.Safe($"  coexist analyze {meadow} --report report.html"));
        return ExitCode.Done;
    }

    private static IEnumerable<(string Name, byte[] Bytes)> Embedded()
    {
        Assembly program = typeof(ExamplesCommand).Assembly;
        foreach (
            string resource in program
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        )
        {
            using Stream stream = program.GetManifestResourceStream(resource) ?? Stream.Null;
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            yield return (resource[Prefix.Length..].Replace('\\', '/'), bytes);
        }
    }
}
