using System.Diagnostics;
using System.Globalization;
using Coexist.Statistics;

namespace Coexist.Benchmarks;

/// <summary>
/// Prints the benchmark as Markdown. Arguments pick the rows whose names contain them; "peak" picks the kernels' table.
/// </summary>
internal static class Program
{
    private static readonly Execution One = new() { Threads = 1 };
    private static readonly Execution Two = new() { Threads = 2 };

    /// <summary>
    /// The median seconds of repeated calls, after calls to warm up. Long calls start without the garbage of the last.
    /// </summary>
    public static double Time(Action work)
    {
        double[] Repeat(double seconds, int least)
        {
            var times = new List<double>();
            var all = Stopwatch.StartNew();
            while (times.Count < least || all.Elapsed.TotalSeconds < seconds)
            {
                if (times is [> 0.1, ..])
                    GC.Collect();
                long start = Stopwatch.GetTimestamp();
                work();
                times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
            }
            return [.. times];
        }
        return Sample.Quantile(Repeat(0.7, Repeat(0.6, 1)[0] > 1.5 ? 1 : 5), 0.5);
    }

    public static string Digits(double value, int digits = 3) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString(Math.Abs(value) is > 0 and < 1e-4 ? "0.#e0" : "0.######", CultureInfo.InvariantCulture);

    private static int Main(string[] arguments)
    {
        try
        {
            if (arguments is ["--row", var number])
                return Row(Cases.All[int.Parse(number, CultureInfo.InvariantCulture)]);
            Console.WriteLine(
                "| Work | Coexist | Peer | Ratio | Target | Accuracy | Two threads | Peak memory | Ten times the "
                    + "size |\n|---|---|---|---|---|---|---|---|---|"
            );

            // Each row has a process of its own, so that its memory is its own.
            int failed = Cases
                .All.Index()
                .Where(row => arguments.Length == 0 || arguments.Any(row.Item.Name.Contains))
                .Count(row =>
                {
                    using Process child = Process.Start(Environment.ProcessPath ?? "", ["--row", $"{row.Index}"]);
                    child.WaitForExit();
                    return child.ExitCode != 0;
                });
            if (arguments.Length == 0 || arguments.Contains("peak"))
                PeakShares.Print();
            return Math.Min(failed, 1);
        }
        catch (CoexistException error)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    private static int Row(Case row)
    {
        Workload work = row.Prepare(1);
        double answer = 0;
        double one = Time(() => answer = work.Run(One)) / work.Units;
        string two = row.Threaded ? $"{Digits(one * work.Units / Time(() => work.Run(Two)), 2)}×" : "–";
        long memory = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
        PeerResult? peer = row.Peer?.Invoke(answer);
        Workload other = row.Prepare(row.OtherScale);
        double growth = Math.Pow(Time(() => other.Run(One)) / other.Units / one, Math.Log10(row.OtherScale));
        Console.WriteLine(
            $"| {row.Name} | {Span(one)} | {(peer is null ? "–" : $"{peer.Name}: {Span(peer.Seconds)}")} | "
                + $"{(peer is null ? "–" : $"{Digits(peer.Seconds / one)}×")} | {row.Target} | "
                + $"{peer?.Accuracy ?? Digits(answer, 4)} | {two} | {memory} MB | {Digits(growth, 2)}× |"
        );
        return 0;
    }

    private static string Span(double seconds) =>
        seconds switch
        {
            >= 1 => $"{Digits(seconds)} s",
            >= 1e-3 => $"{Digits(seconds * 1e3)} ms",
            _ => $"{Digits(seconds * 1e6)} µs",
        };
}
