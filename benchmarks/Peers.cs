using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Coexist.Numerics;
using Coexist.Sheets;

namespace Coexist.Benchmarks;

/// <summary>
/// Runs the peers' scripts on one thread. Each gets matrices as files, and prints its seconds per unit and then its
/// answers.
/// </summary>
internal static class Peers
{
    public static double[] R(string name, params object[] inputs) => Run("Rscript", "peers.R", name, inputs);

    /// <summary>The system's Python has Debian's NumPy; the variable PYTHON names another.</summary>
    public static double[] Python(string name, params object[] inputs) =>
        Run(Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3", "peers.py", name, inputs);

    private static double[] Run(string program, string script, string name, object[] inputs)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("coexist");
        try
        {
            string Argument(object input, int k)
            {
                if (input is not Matrix matrix)
                    return Convert.ToString(input, CultureInfo.InvariantCulture) ?? "";
                string path = Path.Combine(folder.FullName, $"{k}.csv");
                File.WriteAllLines(
                    path,
                    Enumerable
                        .Range(0, matrix.Rows)
                        .Select(i => string.Join(',', matrix.Row(i).ToArray().Select(CsvText.Number)))
                );
                return path;
            }
            var start = new ProcessStartInfo(
                program,
                [Path.Combine(AppContext.BaseDirectory, "peers", script), name, .. inputs.Select(Argument)]
            )
            {
                RedirectStandardOutput = true,
            };

            // Left to itself, OpenBLAS picks the best kernels for this processor.
            start.Environment.Remove("OPENBLAS_CORETYPE");
            start.Environment.Remove("OPENBLAS_L2_SIZE");
            start.Environment["OPENBLAS_NUM_THREADS"] = "1";
            using Process peer = Process.Start(start) ?? throw new Win32Exception();
            string[] words = peer
                .StandardOutput.ReadToEnd()
                .Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
            peer.WaitForExit();
            if (peer.ExitCode != 0)
                throw new Win32Exception();
            return Array.ConvertAll(words, word =>
                word == "-Inf" ? double.NegativeInfinity : double.Parse(word, CultureInfo.InvariantCulture)
            );
        }
        catch (Win32Exception error)
        {
            throw new CoexistException(
                $"The peer {name} did not run under {program}. Install r-cran-mvtnorm, r-cran-vegan, r-cran-desolve, "
                    + "python3-scipy and libopenblas0-pthread.",
                error
            );
        }
        finally
        {
            folder.Delete(true);
        }
    }
}
