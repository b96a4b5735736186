using System.Text.RegularExpressions;
using Coexist.Analyses.Options;

namespace Coexist.Cli.Worker;

/// <summary>Temporary files for values that options take as files. They last for one call.</summary>
internal static class OptionFiles
{
    private const string Prefix = "coexist-options-";

    private static readonly Lock Changing = new();
    private static DirectoryInfo? folder;

    public static bool AreInUse => folder is not null;

    /// <summary>Writes a file with the option's name, and returns its path.</summary>
    public static string Write(Setting setting, ReadOnlySpan<byte> content)
    {
        lock (Changing)
        {
            folder ??= Directory.CreateTempSubdirectory(Prefix);
            string path = Path.Combine(folder.FullName, setting.FieldName);
            File.WriteAllBytes(path, content);
            return path;
        }
    }

    public static void RemoveAll()
    {
        lock (Changing)
        {
            if (Directory.Exists(folder?.FullName))
                folder.Delete(recursive: true);
            folder = null;
        }
    }

    /// <summary>A message with the option in place of the path of any such file, and its items in place of lines.</summary>
    public static string Hidden(string message)
    {
        if (!message.Contains(Prefix, StringComparison.Ordinal))
            return message;
        string path = Regex.Escape(Path.Combine(Path.GetTempPath(), Prefix)) + @"\w+[/\\](\w+)";
        string named = Regex.Replace(message, path, file => $"--{file.Groups[1].Value.Replace('_', '-')}");
        return Regex.Replace(named, @"\bline (?=\d)", "item ");
    }
}
