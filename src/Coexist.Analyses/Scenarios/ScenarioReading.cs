using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Scenarios;

/// <summary>The options that make a scenario.</summary>
internal static class ScenarioReading
{
    private static readonly Setting<string> Remove = Setting.Text(
        "remove",
        "NAME|FILE",
        "A species to remove. Give it again for more, or give a file with a name on each line."
    ) with
    {
        Holds = FileHolds.Names,
        Repeats = true,
        TakesNames = true,
    };
    private static readonly Setting<string> RemoveLink = Setting.Text(
        "remove-link",
        "NAME,NAME|FILE",
        "A link to remove, as its two species with a comma between them. "
            + "Give it again for more, or give a file of pairs."
    ) with
    {
        Holds = FileHolds.Table,
        Repeats = true,
        TakesNames = true,
    };
    private static readonly Setting<string> Add = Setting.Text(
        "add",
        "FILE",
        "Links to add, such as an invader's: two names and perhaps a weight on each line, or a matrix."
    ) with
    {
        Holds = FileHolds.Table,
    };

    public static Setting[] Options => [Remove, RemoveLink, Add];

    public static Scenario Read(Request request, Result result)
    {
        Settings settings = request.Settings;
        NewLink[] added = [];
        if (settings.Has(Add))
        {
            settings.Use(Add, result);
            added = new Additions(request.Network, result, settings.Get(Add)).Read();
        }
        return new(request.Network, Species(request, result, Remove), Links(request, result), added);
    }

    /// <summary>The species that an option names, directly or in a file; null if it is not given.</summary>
    public static int[]? Species(Request request, Result result, Setting<string> setting)
    {
        if (request.Settings.Text(setting) is not { } text)
            return null;
        request.Settings.Use(setting, result);
        var names = new SpeciesNames(request.Network);
        if (!names.Knows(text) && File.Exists(text))
            return SpeciesFile.ReadNames(text, request.Network);

        List<string> listed = names.Split(text);
        RequireNoFile(setting, listed.Where(name => !names.Knows(name)));
        int[][] found = [.. listed.Select(name => About(setting, () => names.Find(name)))];
        if (found.Length == 0)
            throw Setting.Wrong(setting.Name, "a species' name or a file", text);
        foreach (int[] namesakes in found.Where(places => places.Length > 1))
        {
            result.Note(
                $"{namesakes.Length} species are named {Wording.Quote(request.Network.Species[namesakes[0]])}, "
                    + "and all were taken."
            );
        }
        return [.. found.SelectMany(places => places)];
    }

    private static (int From, int To)[] Links(Request request, Result result)
    {
        if (request.Settings.Text(RemoveLink) is not { } text)
            return [];
        request.Settings.Use(RemoveLink, result);
        var names = new SpeciesNames(request.Network);
        if (File.Exists(text))
        {
            return Array.ConvertAll(LinkFile.Read(text, request.Network).Links, link =>
                InputBytes.About($"{text}: {link.Place}", () => names.FindLink(link.First, link.Second))
            );
        }

        List<string> ends = names.Split(text);
        if (ends.Count == 0 || ends.Count % 2 == 1)
            throw Setting.Wrong(RemoveLink.Name, "two species with a comma between them, or a file", text);
        return [.. ends.Chunk(2).Select(pair => About(RemoveLink, () => names.FindLink(pair[0], pair[1])))];
    }

    private static void RequireNoFile(Setting setting, IEnumerable<string> unknown)
    {
        foreach (string name in unknown)
        {
            if (File.Exists(name))
            {
                throw new UsageException(
                    $"--{setting.Name} takes names, or one file alone. Put all the names in {name}."
                );
            }
            if (FileNames.EndsAsTable(name))
            {
                throw new CoexistException(
                    $"--{setting.Name}: there is no file {Wording.Quote(name)}. Check the spelling and the folder."
                );
            }
        }
    }

    private static T About<T>(Setting setting, Func<T> find) => InputBytes.About($"--{setting.Name}", find);
}
