using System.Text;
using Coexist.Results.Views;

namespace Coexist.Cli.Terminal;

/// <summary>Standard error: warnings, notes, errors and one line of progress.</summary>
internal static class Messages
{
    private const int UsualWidth = 80;

    private static readonly Lock Writing = new();
    private static Stream? errors;
    private static int shown;
    private static bool isHeld;

    public static bool HasEnded { get; private set; }

    // Asking for the width sets the terminal up, which a program whose output goes elsewhere should not do.
    private static int Width => Console.IsOutputRedirected ? UsualWidth : StandardOutput.Style().Width;

    public static void Say(string message) => Show("", Readable.Safe(message) + "\n");

    /// <summary>Shows a line of progress.</summary>
    /// <param name="text">The line.</param>
    /// <param name="lasts">Whether it stays, as in a log, or is replaced by the next.</param>
    public static void Progress(string text, bool lasts)
    {
        lock (Writing)
        {
            if (HasEnded || isHeld)
                return;
            if (lasts)
                Say(text);
            else
                Show(Readable.Shorten(text, Width - 1));
        }
    }

    /// <summary>Keeps progress off the terminal while results are written to it, or lets it back.</summary>
    public static void HoldProgress(bool holds)
    {
        lock (Writing)
        {
            isHeld = holds;
            Show("");
        }
    }

    public static void EndProgress()
    {
        lock (Writing)
        {
            HasEnded = true;
            Show("");
        }
    }

    // Replaces the line of progress, after writing any text that is to stay.
    private static void Show(string progress, string lasting = "")
    {
        lock (Writing)
        {
            string erase = shown > 0 ? $"\r{new string(' ', shown)}\r" : "";
            Write(erase + lasting + progress);
            shown = progress.Length;
        }
    }

    private static void Write(string text)
    {
        try
        {
            errors ??= Console.OpenStandardError();
            errors.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The work goes on, and is saved, where nothing can be said of it.
        }
    }
}
