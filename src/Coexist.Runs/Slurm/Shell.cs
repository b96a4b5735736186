using System.Diagnostics;
using System.Text;

namespace Coexist.Runs.Slurm;

/// <summary>Words as a shell takes them, and calls of other programs without a shell.</summary>
internal static class Shell
{
    private const int NotFound = 127;

    public static string Quote(string text) => $"'{text.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Splits at blanks outside quotes, as a shell would, and expands nothing.</summary>
    public static IEnumerable<string> Words(string text)
    {
        var word = new StringBuilder();
        char? openQuote = null;
        foreach (char letter in text + " ")
        {
            if (letter == openQuote)
                openQuote = null;
            else if (openQuote is null && letter is '"' or '\'')
                openQuote = letter;
            else if (openQuote is not null || !char.IsWhiteSpace(letter))
                word.Append(letter);
            else if (word.Length > 0)
            {
                yield return word.ToString();
                word.Clear();
            }
        }
        if (openQuote is not null)
            throw new UsageException("--sbatch has a quote that is never closed.");
    }

    /// <summary>The exit code, with the program's output if it succeeded and its complaint if not.</summary>
    public static (int Code, string Reply) Call(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using Process process = Process.Start(start) ?? throw new System.ComponentModel.Win32Exception();
            Task<string> complaint = process.StandardError.ReadToEndAsync();
            string reply = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, process.ExitCode == 0 ? reply : complaint.Result);
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return (NotFound, $"there is no {program} on this machine.");
        }
    }
}
