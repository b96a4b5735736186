using System.Text;
using Coexist.Results.Views;

namespace Coexist.Cli.Terminal;

/// <summary>Standard error: warnings, notes, errors and one line of progress.</summary>
internal static class Messages
{
    private static readonly Lock Writing = new();
    private static readonly StreamWriter Writer = new(Console.OpenStandardError(), new UTF8Encoding(false))
    {
        AutoFlush = true,
    };
    private static int shown;

    public static void Error(string message) => Say($"error: {message}");

    public static void Say(string message) => Show("", Readable.Safe(message) + "\n");

    /// <summary>Replaces the line of progress, after writing any text that is to stay.</summary>
    public static void Show(string progress, string lasting = "")
    {
        lock (Writing)
        {
            string erase = shown > 0 ? $"\r{new string(' ', shown)}\r" : "";
            Writer.Write(erase + lasting + progress);
            shown = progress.Length;
        }
    }
}
