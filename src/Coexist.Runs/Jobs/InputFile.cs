using Coexist.Formats;

namespace Coexist.Runs.Jobs;

/// <summary>A file to read, standard input, or data that a client holds.</summary>
/// <param name="Path">Where it is, or "-". For held data, what the user calls it.</param>
/// <param name="Name">Its path within the folder that was given, or else its file name.</param>
internal sealed record InputFile(string Path, string Name)
{
    /// <summary>What a client sent in place of a file.</summary>
    public byte[]? Held { get; init; }

    public bool IsStandardInput => Held is null && Path == "-";

    /// <summary>Its size in bytes; 0 for a missing file, and for a pipe, which can be read only once.</summary>
    public long Size => Held?.Length ?? (!IsStandardInput && File.Exists(Path) ? new FileInfo(Path).Length : 0);

    /// <summary>What its networks are named after, if that is not simply its own name.</summary>
    public string? Stem { get; init; }

    /// <summary>What messages call it.</summary>
    public string Label => IsStandardInput ? "stdin" : Path;

    /// <summary>What is the same for two spellings of one file.</summary>
    public string Identity => Held is null ? System.IO.Path.GetFullPath(Path) : Name;

    public byte[] Load() =>
        Held ?? (IsStandardInput ? InputBytes.Load(Console.OpenStandardInput(), Label) : InputBytes.Load(Path));
}
