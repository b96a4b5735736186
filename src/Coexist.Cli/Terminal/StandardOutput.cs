using System.Text;
using Coexist.Results.Views;

namespace Coexist.Cli.Terminal;

/// <summary>Where results go.</summary>
internal static class StandardOutput
{
    private const int NarrowestTerminal = 40;
    private const int BufferSize = 1 << 16;

    public static TextWriter Open()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = Encoding.UTF8;
        Messages.HoldProgress(!Console.IsOutputRedirected);
        return new Writer();
    }

    public static TerminalStyle Style()
    {
        if (Console.IsOutputRedirected)
            return TerminalStyle.Plain;
        int width = Console.WindowWidth >= NarrowestTerminal ? Console.WindowWidth : TerminalStyle.Plain.Width;
        bool refusesColour = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new(width, Colour: !refusesColour && !isDumb);
    }

    private sealed class Writer() : StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), BufferSize)
    {
        protected override void Dispose(bool disposing)
        {
            base.Dispose(disposing);
            Messages.HoldProgress(false);
        }
    }
}
