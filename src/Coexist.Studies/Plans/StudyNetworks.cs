using System.Text.RegularExpressions;
using Coexist.Analyses.Options;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Runs.Jobs;

namespace Coexist.Studies.Plans;

/// <summary>Reads the networks that a study was given, and settles their kinds.</summary>
/// <param name="settings">The options.</param>
/// <param name="inputs">The files.</param>
/// <param name="takesFilesWhole">Whether the run is of format 1, where a faulty site leaves its file out.</param>
internal sealed partial class StudyNetworks(Settings settings, InputFiles inputs, bool takesFilesWhole)
{
    public static readonly Setting<string> Kinds = Setting.Text(
        "kinds",
        "FILE",
        "A table of networks or folders and their kinds, one pair to a line."
    ) with
    {
        Holds = FileHolds.Values,
    };

    /// <summary>What could not be read.</summary>
    public List<string> Problems { get; } = [];

    public bool AreNone => inputs.Files.Count == 0;

    public List<Network> Load(Result summary)
    {
        Dictionary<string, NetworkKind> listed = ReadKinds();
        ReadOptions options = ReadSettings.From(settings);
        List<Network> networks = [];
        int guessed = 0;
        foreach (InputFile file in takesFilesWhole ? inputs.UnderOwnNames : inputs.Files)
        {
            NetworkKind? kind = KindOf(file, listed, options.Kind);
            Network[] own = Read(file, options with { Kind = kind });
            networks.AddRange(own);
            guessed += kind is null ? own.Length : 0;
        }
        if (guessed > 0)
        {
            summary.Note(
                $"The kind of {Wording.Count(guessed, "network")} was taken from the file: "
                    + "from its headings and names, and otherwise mutualistic. "
                    + "--kinds, or a folder named for a kind, sets it."
            );
        }
        return networks;
    }

    /// <summary>The networks without what was inferred of their kinds.</summary>
    public static Network[] AsUsualKinds(IEnumerable<Network> networks, string user) =>
        [.. networks.Select(network => network.Origin.KindChange?.Undone(user) ?? network)];

    /// <summary>Passes on the warnings of the networks that a study uses.</summary>
    public static void Warn(IEnumerable<Network> used, Result summary)
    {
        const int MostQuoted = 3;
        static IEnumerable<string> WarningsOf(Network network) =>
            network.Origin.KindChange is { IsOfSignsOnly: true } change
                ? [.. network.Warnings, change.WarningOfSigns("the study")]
                : network.Warnings;
        Network[] doubtful = [.. used.Where(network => WarningsOf(network).Any())];
        foreach (Network network in doubtful.Take(MostQuoted))
            summary.Warnings.AddRange(WarningsOf(network).Select(warning => $"{network.Name}: {warning}"));
        if (doubtful.Length > MostQuoted)
        {
            string names = Wording.List(doubtful.Skip(MostQuoted).Select(network => network.Name));
            summary.Warnings.Add($"There are also warnings on {names}. `coexist describe` shows how each was read.");
        }
    }

    // From the table, else from a folder named for a kind, else from --kind, else from a name of the Web of Life.
    private NetworkKind? KindOf(InputFile file, Dictionary<string, NetworkKind> listed, NetworkKind? given)
    {
        bool isFile = file.Held is null;
        string stem = isFile ? Path.GetFileNameWithoutExtension(file.Path) : file.Name;
        int depth = isFile ? file.Name.Split('/').Length : 0;
        string[] folders = [.. file.Identity.Split(Path.DirectorySeparatorChar).Reverse().Skip(1).Take(depth)];
        string[] usersOwn = inputs.AreFromClient ? [file.Name] : [];
        string[] names = [.. usersOwn, stem, Path.GetFileName(file.Path), .. folders];
        if (Array.Find(names, listed.ContainsKey) is { } name)
            return listed[name];

        NetworkKind? ofFolder = folders.Select(KindNamed).FirstOrDefault(kind => kind is not null);
        NetworkKind? ofName = AntagonisticWebOfLife().IsMatch(stem) ? NetworkKind.Antagonistic : null;
        return ofFolder ?? given ?? ofName;
    }

    private static NetworkKind? KindNamed(string name)
    {
        string word = name.ToLowerInvariant().Replace('_', '-').Replace(' ', '-').TrimEnd('s');
        return word == "trophic" ? NetworkKind.Antagonistic : Wording.Member<NetworkKind>(word);
    }

    [GeneratedRegex(@"^A_[A-Z]{2}_\d{3}")]
    private static partial Regex AntagonisticWebOfLife();

    private Network[] Read(InputFile file, ReadOptions options)
    {
        List<FilePart> parts = FileParts.OrFault(file.Load, file.Label, options, file.Stem);
        string[] faults = [.. parts.Select(part => part.Fault?.Message).OfType<string>()];
        if (takesFilesWhole && faults.Length > 0)
        {
            Problems.Add(faults[0]);
            return [];
        }
        Problems.AddRange(faults);
        Network[] networks = [.. parts.Select(part => part.Network).OfType<Network>()];

        // The tasks of a run of format 1 were chosen by the usual kinds.
        return takesFilesWhole ? AsUsualKinds(networks, "this run") : networks;
    }

    private Dictionary<string, NetworkKind> ReadKinds()
    {
        Dictionary<string, NetworkKind> kinds = [];
        if (settings.Text(Kinds) is not { } path)
            return kinds;
        foreach (var (index, (name, word, line)) in SpeciesFile.ReadPairs(path).Index())
        {
            bool isHeading = index == 0 && word.Equals("kind", StringComparison.OrdinalIgnoreCase);
            if (isHeading || kinds.ContainsKey(name))
                continue;
            kinds[name] = KindNamed(word)
                ?? throw new CoexistException(
                    $"{path}: line {line}: {Wording.Quote(word)} is not a kind. "
                        + "Write a network or folder, and then mutualistic, antagonistic or food-web."
                );
        }
        return kinds;
    }
}
