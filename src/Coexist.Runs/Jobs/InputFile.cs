using Coexist.Formats;

namespace Coexist.Runs.Jobs;

/// <summary>A file to read, or standard input.</summary>
/// <param name="Path">Where it is, or "-".</param>
/// <param name="Name">Its path within the folder that was given, or else its file name.</param>
internal sealed record InputFile(string Path, string Name)
{
    public bool IsStandardInput => Path == "-";

    /// <summary>Its size in bytes; 0 for a missing file, and for a pipe, which can be read only once.</summary>
    public long Size => !IsStandardInput && File.Exists(Path) ? new FileInfo(Path).Length : 0;

    /// <summary>What its networks are named after, if that is not simply its own name.</summary>
    public string? Stem { get; init; }

    /// <summary>What messages call it.</summary>
    public string Label => IsStandardInput ? "stdin" : Path;

    public byte[] Load() =>
        IsStandardInput ? InputBytes.Load(Console.OpenStandardInput(), Label) : InputBytes.Load(Path);
}
