using System.Text.RegularExpressions;
using Coexist.Formats;
using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>A study being laid out: its networks and its tasks.</summary>
internal sealed partial class StudyPlan(string study, Settings settings, InputFiles inputs)
{
    private static readonly Setting<string> Kinds = Setting.Text(
        "kinds",
        "FILE",
        "A table of networks or folders and their kinds, one pair to a line."
    );
    private static readonly Setting<int> MostSpecies = Setting.Count(
        "max-species",
        "Leave out networks with more species.",
        null,
        2,
        20_000
    );

    public static Setting[] Settings => [Kinds, MostSpecies];

    public List<JobTask> Tasks { get; } = [];

    public List<string> Problems { get; } = [];

    public Result Summary { get; } = new(study);

    public bool IsPaper => settings.Get(Study.Scale) == "paper";

    public T Use<T>(Setting<T> setting, T quick, T paper) => settings.Use(setting, Summary, IsPaper ? paper : quick);

    /// <summary>
    /// Adds a task. Its random streams are keyed by its name, so that other tasks do not affect them.
    /// </summary>
    public void Add(string name, double cost, Func<Execution, Table[]> tables) => Tasks.Add(new(name, cost, run =>
            {
                var result = new Result(name);
                result.Tables.AddRange(tables(run with { Seed = run.Inner(name, 0).Seed }));
                return [result];
            }));

    /// <summary>
    /// The given networks that the study can use. At the quick scale, only so many of those up to a size, spread over
    /// the sizes.
    /// </summary>
    public T[] Networks<T>(string needed, Func<T, bool> suits, int quickCount, int quickSpecies, bool required)
        where T : Network
    {
        int most =
            settings.Has(MostSpecies) ? settings.Use(MostSpecies, Summary)
            : IsPaper ? int.MaxValue
            : quickSpecies;
        Network[] all = [.. Load()];
        T[] suitable = [.. all.OfType<T>().Where(suits).OrderBy(network => network.Species.Count)];
        T[] small = [.. suitable.Where(network => network.Species.Count <= most)];
        if (small.Length == 0 && !settings.Has(MostSpecies))
            small = [.. suitable.Take(1)];
        T[] chosen =
            IsPaper || small.Length <= quickCount
                ? small
                : [.. Spacing.Even(0, small.Length - 1, quickCount).Select(place => small[(int)Math.Round(place)])];
        if (chosen.Length == 0 && required)
        {
            throw inputs.Files.Count == 0
                ? new UsageException($"The study {study} needs {needed}. Give a folder of them with --networks.")
                : new CoexistException(
                    $"The study {study} needs {needed}, and none of the files is one. Check --networks, --kind and --max-species. {Problems.FirstOrDefault()}".TrimEnd()
                );
        }
        if (suitable.Length < all.Length)
        {
            Summary.Note(
                $"The study needs {needed}; {all.Length - suitable.Length} of the {all.Length} networks are not, "
                    + "and are left out."
            );
        }
        if (chosen.Length < suitable.Length)
        {
            Summary.Note(
                $"It uses {chosen.Length} of the {suitable.Length} suitable networks, of at most {most} "
                    + $"species{(IsPaper ? "" : "; --scale paper uses all")}."
            );
        }
        return [.. all.OfType<T>().Where(chosen.Contains)];
    }

    [GeneratedRegex(@"^A_[A-Z]{2}_\d{3}")]
    private static partial Regex AntagonisticWebOfLife();

    private static NetworkKind? KindNamed(string name) =>
        name.ToLowerInvariant().Replace('_', '-').Replace(' ', '-').TrimEnd('s') is var word && word is "trophic"
            ? NetworkKind.Antagonistic
            : Wording.Member<NetworkKind>(word);

    // A network's kind comes from the table, else from a folder named for it, else from --kind, else from the file.
    private IEnumerable<Network> Load()
    {
        Dictionary<string, NetworkKind> listed = ReadKinds();
        ReadOptions options = ReadSettings.From(settings);
        int guessed = 0;
        foreach (InputFile file in inputs.Files)
        {
            string[] names =
            [
                Path.GetFileNameWithoutExtension(file.Path),
                Path.GetFileName(file.Path),
                .. Path.GetFullPath(file.Path)
                    .Split(Path.DirectorySeparatorChar)
                    .Reverse()
                    .Skip(1)
                    .Take(file.Name.Split('/').Length),
            ];
            NetworkKind? kind = names
                .Where(listed.ContainsKey)
                .Select(name => (NetworkKind?)listed[name])
                .FirstOrDefault()
                ?? names.Skip(2).Select(KindNamed).FirstOrDefault(found => found is not null)
                ?? options.Kind
                ?? (AntagonisticWebOfLife().IsMatch(names[0]) ? NetworkKind.Antagonistic : null);
            IReadOnlyList<Network> networks = [];
            try
            {
                networks = file.Read(options with { Kind = kind });
            }
            catch (CoexistException error)
            {
                Problems.Add(error.Message);
            }
            guessed += kind is null ? networks.Count : 0;
            foreach (Network network in networks)
                yield return network;
        }
        if (guessed > 0)
        {
            Summary.Note(
                $"The kind of {Wording.Count(guessed, "network")} was taken from the file: "
                    + "a food web where row and column names overlap, and otherwise mutualistic. "
                    + "--kinds, or a folder named for a kind, sets it."
            );
        }
    }

    private Dictionary<string, NetworkKind> ReadKinds()
    {
        if (settings.Text(Kinds) is not { } path)
            return [];
        byte[] bytes = InputBytes.Load(path);
        return InputBytes.About(path, () =>
            SpeciesFile
                .Cells(bytes, null)
                .Rows.Where((row, i) => i > 0 || !row[1].Equals("kind", StringComparison.OrdinalIgnoreCase))
                .DistinctBy(row => row[0])
                .ToDictionary(
                    row => row[0],
                    row =>
                        KindNamed(row[1])
                        ?? throw new CoexistException(
                            $"line {row.Line}: {Wording.Quote(row[1])} is not a kind. "
                                + "Write a network or folder, and then mutualistic, antagonistic or food-web."
                        )
                )
        );
    }
}
