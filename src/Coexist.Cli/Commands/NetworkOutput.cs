using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Saving;

namespace Coexist.Cli.Commands;

/// <summary>Where the commands that make network files put them.</summary>
/// <param name="call">The command.</param>
/// <param name="inputs">Files that must not be overwritten.</param>
/// <param name="usualFolder">The folder that a terminal gets them in without --out; its output if null.</param>
internal sealed class NetworkOutput(Invocation call, IEnumerable<string> inputs, string? usualFolder = null)
{
    private static readonly Setting<string> To = Setting.Choice(
        "to",
        "The format; by default the one that the ending of --out implies, or matrix.",
        null,
        "matrix",
        "long",
        "graphml",
        "pajek",
        "pajek-two-mode"
    );
    private static readonly Setting<string> Out = Setting.Text(
        "out",
        "PATH",
        "A file, if it ends in .csv, .graphml or .net, and otherwise a folder. "
            + "Without it, one network goes to standard output."
    );

    private readonly IValueTaker? taker = call.Audience as IValueTaker;
    private readonly string? path = call.Settings.Text(Out) ?? (call.Audience is IValueTaker ? null : usualFolder);
    private readonly Destination destination = new([.. inputs, .. call.Settings.Files]);

    // The names of the files that have been written in a folder.
    private readonly List<string> written = [];

    public static Setting[] Settings => [To, Out, Invocation.Quiet];

    /// <param name="networks">The networks, made as they are written.</param>
    /// <param name="count">How many there are.</param>
    public int Write(IEnumerable<Network> networks, int count)
    {
        string? implied = ImpliedFormat();
        bool isFolder = path is not null && implied is null;
        bool isOnlyTaken = taker is not null && path is null;
        if (isOnlyTaken && call.Settings.Has(To))
            call.Audience.Warning("--to has no effect, since nothing is saved. --out PATH saves the networks.");
        if (count > 1 && !isFolder && !isOnlyTaken)
            throw new UsageException($"There are {count} networks to write. Give --out a folder.");
        var (format, ending) = (call.Settings.Text(To) ?? implied) switch
        {
            "long" => (NetworkFormat.LongTable, "csv"),
            "graphml" => (NetworkFormat.GraphMl, "graphml"),
            "pajek" => (NetworkFormat.Pajek, "net"),
            "pajek-two-mode" => (NetworkFormat.PajekTwoMode, "net"),
            _ => (NetworkFormat.Matrix, "csv"),
        };

        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (Network network in networks)
        {
            call.Caller.Cancellation.ThrowIfCancellationRequested();
            call.Remark(network);
            taker?.Take(network);
            if (path is not null)
            {
                string name = $"{Destination.FileName(network.Name, taken)}.{ending}";
                NetworkFile.Write(network, isFolder ? PlaceIn(path, name) : destination.Checked(path), format);
            }
            else if (taker is null)
            {
                using TextWriter writer = call.Audience.OpenOutput();
                NetworkFile.WriteTo(network, writer, format);
            }
        }
        if (path is not null && count > 0)
            call.Note($"Wrote {Wording.Count(count, "network")} to {path}.");
        return ExitCode.Done;
    }

    /// <summary>Gets a network from each source in turn. One that fails is reported, and the rest are done.</summary>
    public int WriteEach<T>(IEnumerable<T> sources, Func<T, Network> get)
    {
        List<Network> networks = [];
        int failures = 0;
        foreach (T source in sources)
        {
            try
            {
                networks.Add(get(source));
            }
            catch (CoexistException error)
            {
                call.Audience.Error(error.Message);
                failures++;
            }
        }
        Write(networks, networks.Count);
        return ExitCode.After(failures);
    }

    /// <summary>Warns of networks in the folder that differ from those just written only in their numbers.</summary>
    public void WarnOfEarlierSeries()
    {
        if (path is null || written.Count == 0)
            return;
        static string Unnumbered(string name) => string.Concat(name.Where(letter => !char.IsAsciiDigit(letter)));
        string series = Unnumbered(written[0]);
        IEnumerable<string> present = new DirectoryInfo(path).EnumerateFiles().Select(file => file.Name);
        string[] earlier =
        [
            .. present.Except(written).Where(name => Unnumbered(name) == series).Order(StringComparer.Ordinal),
        ];
        if (earlier.Length > 0)
        {
            call.Audience.Warning(
                $"{path} also holds {Wording.List(earlier, 3)}, which this command did not write. A command that is "
                    + "given the folder reads them too. Delete them, or give --out a new folder."
            );
        }
    }

    // The user chose the folder, but not the name. Networks are data to be added to, so the folder has no record.
    private string PlaceIn(string folder, string name)
    {
        string place = destination.Checked(Path.Combine(folder, name));
        if (Path.Exists(place) && !UnrecordedResults.IsNetwork(place))
        {
            throw new CoexistException(
                $"{place}: Coexist did not write it, and a network would get that name. It is left as it is. "
                    + "Rename or move it, or give --out another folder."
            );
        }
        written.Add(name);
        return place;
    }

    // Null unless --out names a file.
    private string? ImpliedFormat()
    {
        if (Directory.Exists(path))
            return null;
        return Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".csv" => "matrix",
            ".graphml" => "graphml",
            ".net" or ".paj" => "pajek",
            _ => null,
        };
    }
}
