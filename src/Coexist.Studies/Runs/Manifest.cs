using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Coexist.Formats;

namespace Coexist.Studies;

/// <summary>An input file by its content. The hash is null if it could not be read.</summary>
internal sealed record InputHash(string Name, string? Sha256);

/// <summary>What a run folder was started with. docs/runs.md describes the format.</summary>
/// <param name="Format">The version of the folder's format.</param>
/// <param name="Version">The version of Coexist.</param>
/// <param name="Command">The command.</param>
/// <param name="Parameters">Its options.</param>
/// <param name="Directory">The directory it was given in, relative to the run folder.</param>
/// <param name="Arguments">Its files and folders, as given.</param>
/// <param name="Inputs">Every input file.</param>
/// <param name="Tasks">The number of tasks.</param>
internal sealed record Manifest(
    int Format,
    string Version,
    string Command,
    Dictionary<string, string> Parameters,
    string Directory,
    string[] Arguments,
    InputHash[] Inputs,
    int Tasks
)
{
    public const int CurrentFormat = 1;

    public static Manifest Of(Job job, string folder) =>
        new(
            CurrentFormat,
            Output.Version,
            job.Command,
            job.Settings.Values,
            Path.GetRelativePath(folder, ".").Replace('\\', '/'),
            [.. job.Inputs.Arguments],
            [
                .. job.Inputs.Files.Select(file => Hash(file.Name, file.Path)),
                .. job.Settings.Files.Select(path => Hash(Path.GetFileName(path), path)),
            ],
            job.Tasks.Count
        );

    public static Manifest Read(string path)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(InputBytes.Load(path));
            return json.RootElement.GetProperty("format").GetInt32() > CurrentFormat
                ? throw new CoexistException(
                    $"{path}: a later version of Coexist wrote this run. Update Coexist to open it."
                )
                : json.Deserialize(RunJson.Default.Manifest) ?? throw new JsonException();
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new CoexistException(
                $"{path}: this is not the manifest of a Coexist run, or it is damaged. "
                    + "Restore it, or choose another folder.",
                error
            );
        }
    }

    /// <summary>
    /// What differs in a job that should continue this run. An option that this manifest does not know counts as having
    /// had its default.
    /// </summary>
    public IEnumerable<string> Differences(Manifest now, Settings settings)
    {
        if (now.Command != Command)
            return [$"it holds \"{Command}\", not \"{now.Command}\""];
        static bool Same(string? a, string? b) =>
            a == b || (Setting.AsNumber(a) is { } number && number == Setting.AsNumber(b));
        Dictionary<string, string> before = settings.WithOnly(Parameters).Values;
        static string[] Names(Manifest manifest) => Array.ConvertAll(manifest.Inputs, input => input.Name);
        string[] gone = [.. Names(this).Except(Names(now))];
        string[] added = [.. Names(now).Except(Names(this))];
        string[] changed = Names(this).SequenceEqual(Names(now))
            ?
            [
                .. Inputs
                    .Zip(now.Inputs)
                    .Where(pair => pair.First.Sha256 is not null && pair.First != pair.Second)
                    .Select(pair => pair.First.Name),
            ]
            : [];
        string?[] found =
        [
            .. before
                .Keys.Union(now.Parameters.Keys)
                .Where(name => !Same(before.GetValueOrDefault(name), now.Parameters.GetValueOrDefault(name)))
                .Select(name =>
                    $"--{name} was {before.GetValueOrDefault(name, "not given")} and is now "
                    + $"{now.Parameters.GetValueOrDefault(name, "not given")}"
                ),
            gone.Length > 0 ? $"the inputs no longer include {Wording.List(gone)}" : null,
            added.Length > 0 ? $"the inputs now include {Wording.List(added)}" : null,
            gone.Length + added.Length == 0 && !Names(this).SequenceEqual(Names(now))
                ? "the inputs are in another order"
                : null,
            changed.Length > 0 ? $"the content of {Wording.List(changed)} has changed" : null,
        ];
        return found.OfType<string>().ToArray() is { Length: > 0 } named ? named
            : now.Tasks != Tasks ? [$"it has {Tasks} tasks, not {now.Tasks}"]
            : [];
    }

    private static InputHash Hash(string name, string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            return new(name, Convert.ToHexStringLower(SHA256.HashData(stream)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new(name, null);
        }
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    WriteIndented = true,
    NewLine = "\n",
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class RunJson : JsonSerializerContext;
