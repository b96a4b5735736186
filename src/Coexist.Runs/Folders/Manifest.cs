using System.Text.Json;
using System.Text.Json.Serialization;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>What a run folder was started with. docs/runs.md describes the format.</summary>
/// <param name="Format">The version of the folder's format.</param>
/// <param name="Version">The version of Coexist.</param>
/// <param name="Command">The command.</param>
/// <param name="Parameters">Its options.</param>
/// <param name="Directory">The directory it was given in, relative to the run folder.</param>
/// <param name="Arguments">Its files and folders, as given.</param>
/// <param name="Inputs">Every input file.</param>
/// <param name="Tasks">The number of tasks.</param>
/// <param name="Reusable">
/// Set where the folder is the --out of a single file, which another command may take over.
/// </param>
/// <param name="FromClient">Whether R or Python gave the networks, so that only that call can give them again.</param>
internal sealed record Manifest(
    int Format,
    string Version,
    string Command,
    Dictionary<string, string> Parameters,
    string Directory,
    string[] Arguments,
    ManifestInput[] Inputs,
    int Tasks,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] Reuse? Reusable = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool FromClient = false
)
{
    public const int CurrentFormat = 2;

    /// <summary>In format 1, a file is used whole or not at all.</summary>
    [JsonIgnore]
    public bool TakesFilesWhole => Format == 1;

    public static Manifest Of(Job job, string folder)
    {
        ManifestInput[] inputs =
        [
            .. job.Inputs.Files.Select((file, i) => new ManifestInput(file.Name, Hash(file), job.TasksPerFile?[i])),
            .. job.OptionFiles.Select(path => new ManifestInput(Path.GetFileName(path), Sha256.OfFile(path))),
        ];
        return new(
            CurrentFormat,
            Output.Version,
            job.Command,
            job.Parameters,
            WayBack(folder),
            [.. job.Inputs.Arguments],
            inputs,
            job.Tasks.Count,
            FromClient: job.Inputs.AreFromClient
        );
    }

    /// <summary>The path from a run folder to the current directory.</summary>
    public static string WayBack(string folder) =>
        Path.GetRelativePath(folder, ".").Replace(Path.DirectorySeparatorChar, '/');

    public static Manifest Read(string path)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(InputBytes.Load(path));
            if (json.RootElement.GetProperty("format").GetInt32() > CurrentFormat)
            {
                throw new CoexistException(
                    $"{path}: a later version of Coexist wrote this run. Update Coexist to open it."
                );
            }
            return json.Deserialize(RunJson.Default.Manifest) ?? throw new JsonException();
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

    public void Write(Stream stream) => JsonSerializer.Serialize(stream, this, RunJson.Default.Manifest);

    /// <summary>The files and folders that the run has read, and that are not found from a directory.</summary>
    public string[] MissingFrom(string directory)
    {
        bool WasRead(string path) =>
            Inputs.Any(input => input.Name == Path.GetFileName(path) && input.Sha256 is not null);
        bool WasUnread(string path) =>
            Inputs.Any(input => input.Name == Path.GetFileName(path) && input.Sha256 is null);

        // A folder is no input itself, and a parameter names a file only if that is among the inputs.
        IEnumerable<string> needed =
        [
            .. Arguments.Where(path => !WasUnread(path)),
            .. Parameters.Values.Where(WasRead),
        ];
        return [.. needed.Where(path => !Path.Exists(Path.Combine(directory, path)))];
    }

    /// <summary>Whether an input file is a single task of this run, however many parts it turns out to have.</summary>
    public bool IsOneTask(int input) => TakesFilesWhole || Inputs.ElementAtOrDefault(input)?.Tasks == 1;

    private static string? Hash(InputFile file) => file.Held is { } held ? Sha256.Of(held) : Sha256.OfFile(file.Path);
}

/// <summary>An input file by its content.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Sha256">Its hash; null if it could not be read.</param>
/// <param name="Tasks">Its number of tasks, where tasks belong to files.</param>
internal sealed record ManifestInput(
    string Name,
    string? Sha256,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? Tasks = null
);

/// <summary>What a single file's run was started with, besides its parameters.</summary>
/// <param name="Figures">Whether its tasks draw their figures.</param>
internal sealed record Reuse(bool Figures);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    WriteIndented = true,
    NewLine = "\n",
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class RunJson : JsonSerializerContext;
