namespace Coexist.Cli;

/// <summary>Where the commands that make network files put them.</summary>
internal static class NetworkOutput
{
    private static readonly Setting<string> To = Setting.Choice(
        "to",
        "The format; by default the one that the ending of --out implies, or matrix.",
        null,
        "matrix",
        "long",
        "graphml",
        "pajek"
    );
    private static readonly Setting<string> Out = Setting.Text(
        "out",
        "PATH",
        "A file, if it ends in .csv, .graphml or .net, and otherwise a folder. "
            + "Without it, one network goes to standard output."
    );

    public static Setting[] Settings => [To, Out, Invocation.Quiet];

    /// <param name="call">The command.</param>
    /// <param name="networks">The networks, made as they are written.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="inputs">Files that must not be overwritten.</param>
    /// <param name="fallback">The folder to use without --out; standard output if null.</param>
    public static void Write(
        Invocation call,
        IEnumerable<Network> networks,
        int count,
        IEnumerable<string> inputs,
        string? fallback = null
    )
    {
        string? path = call.Settings.Text(Out) ?? fallback;
        string? implied = Directory.Exists(path)
            ? null
            : Path.GetExtension(path)?.ToLowerInvariant() switch
            {
                ".csv" => "matrix",
                ".graphml" => "graphml",
                ".net" or ".paj" => "pajek",
                _ => null,
            };
        var (format, ending) = (call.Settings.Text(To) ?? implied) switch
        {
            "long" => (NetworkFormat.LongTable, "csv"),
            "graphml" => (NetworkFormat.GraphMl, "graphml"),
            "pajek" => (NetworkFormat.Pajek, "net"),
            _ => (NetworkFormat.Matrix, "csv"),
        };
        if (count > 1 && (path is null || implied is not null))
            throw new UsageException($"There are {count} networks to write. Give --out a folder.");
        var destination = new Destination(inputs);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (Network network in networks)
        {
            call.Cancellation.ThrowIfCancellationRequested();
            call.Note(network.Notes, network.Name);
            if (path is null)
            {
                using TextWriter writer = Presenter.StandardOutput();
                NetworkFile.WriteTo(network, writer, format);
            }
            else
            {
                NetworkFile.Write(
                    network,
                    destination.Checked(
                        implied is null
                            ? Path.Combine(path, $"{Destination.FileName(network.Name, taken)}.{ending}")
                            : path
                    ),
                    format
                );
            }
        }
        if (path is not null && count > 0)
            call.Note([$"Wrote {Wording.Count(count, "network")} to {path}."]);
    }

    /// <summary>Gets networks from each source in turn. One that fails is reported, and the rest are done.</summary>
    public static int WriteEach<T>(
        Invocation call,
        IEnumerable<T> sources,
        Func<T, IEnumerable<Network>> get,
        IEnumerable<string> inputs,
        string? fallback = null
    )
    {
        var networks = new List<Network>();
        int code = Program.Done;
        foreach (T source in sources)
        {
            try
            {
                networks.AddRange(get(source));
            }
            catch (CoexistException error)
            {
                Messages.Error(error.Message);
                code = Program.Failed;
            }
        }
        Write(call, networks, networks.Count, inputs, fallback);
        return code;
    }
}
