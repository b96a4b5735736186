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

    /// <summary>What the networks in it are named after, and what messages call it.</summary>
    public string Label => IsStandardInput ? "stdin" : Path;

    public byte[] Load() =>
        IsStandardInput ? InputBytes.Load(Console.OpenStandardInput(), Label) : InputBytes.Load(Path);
}
