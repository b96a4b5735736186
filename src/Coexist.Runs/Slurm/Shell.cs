using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Coexist.Runs.Slurm;

/// <summary>Words as a shell takes them, and calls of other programs without a shell.</summary>
internal static class Shell
{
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

    public static Reply Call(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in start.Environment.Keys.Where(IsUnwanted).ToArray())
            start.Environment.Remove(name);
        try
        {
            using Process process = Process.Start(start) ?? throw new Win32Exception();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            process.WaitForExit();
            return new(process.ExitCode == 0, lines, errors.Result.Trim().TrimEnd('.').ReplaceLineEndings(" "));
        }
        catch (Win32Exception)
        {
            return new(HasSucceeded: false, [], $"there is no {program} on this machine", WasFound: false);
        }
    }

    // These would filter the listing of jobs, make the summary an array, or hold back the id of a job.
    private static bool IsUnwanted(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable is "SBATCH_ARRAY_INX" or "SBATCH_WAIT";
}
