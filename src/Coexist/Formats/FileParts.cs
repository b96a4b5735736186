using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Turns a file's bytes into its networks, and names them.</summary>
internal static class FileParts
{
    public const string Unnamed = "network";

    /// <summary>The stem under which networks are named after their sites alone.</summary>
    public const string NoStem = "";

    /// <param name="bytes">The file's content.</param>
    /// <param name="path">What messages call it.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="stem">What its networks are named after, if not its own name.</param>
    /// <exception cref="CoexistException">The fault is not that of one part.</exception>
    public static List<FilePart> Of(byte[] bytes, string path, ReadOptions options, string? stem = null)
    {
        Guard.NotNegative(options.HeaderRows ?? 0, nameof(options.HeaderRows));
        Guard.NotNegative(options.LabelColumns ?? 0, nameof(options.LabelColumns));
        List<Draft> drafts = InputBytes.About(path, () =>
            WithoutSideTables(new FileContent(options).Read(bytes, path))
        );
        string[] names = Names(drafts, stem ?? FileNames.Stem(path));

        FilePart Build(Draft draft, int index)
        {
            string part = draft.Part ?? $"{index + 1}";
            string place = drafts.Count == 1 || draft.Fault is not null ? path : $"{path}: {Wording.Quote(part)}";
            draft.File = path;
            draft.Clue = Clue.Either(draft.Clue, Clue.OfName(part) ?? Clue.OfName(FileNames.Stem(path)));
            try
            {
                return new(
                    names[index],
                    InputBytes.About(place, () => NetworkBuilder.Build(draft, names[index], options))
                );
            }
            catch (CoexistException fault)
            {
                return new(names[index], null, fault);
            }
        }
        return [.. drafts.Select(Build)];
    }

    /// <summary>The same, with a file that cannot be loaded or read at all as one faulty part.</summary>
    public static List<FilePart> OrFault(Func<byte[]> load, string path, ReadOptions options, string? stem = null)
    {
        try
        {
            return Of(load(), path, options, stem);
        }
        catch (CoexistException fault)
        {
            return [new(stem ?? FileNames.Stem(path), null, fault)];
        }
    }

    // A list of species is passed over beside a network. Alone, it is read as well as it can be, with a warning.
    private static List<Draft> WithoutSideTables(List<Draft> drafts)
    {
        if (drafts.Count == 0)
            throw new CoexistException("it is empty. Give a file with a matrix or a list of links.");
        ReadLimits.Check(drafts.Count, ReadLimits.Networks, "networks");
        List<Draft> networks = drafts.FindAll(draft => draft.WhyNoNetwork is null);
        if (networks.Count == 0)
            return drafts;
        IEnumerable<string> notes = drafts
            .Where(draft => draft.WhyNoNetwork is not null)
            .Select(draft => $"Passed over {draft.Place}, which seems to be no network, since {draft.WhyNoNetwork}.");
        networks[0].Remarks.Notes.InsertRange(0, notes.Distinct());
        return networks;
    }

    private static string[] Names(List<Draft> drafts, string stem)
    {
        if (drafts.Count == 1)
            return [stem == NoStem ? Unnamed : stem];
        var taken = new HashSet<string>();
        string Free(Draft draft, int index)
        {
            string part = draft.Part ?? $"{index + 1}";
            string name = stem == NoStem ? part : $"{stem}_{part}";
            return taken.Add(name) ? name : $"{name}_{index + 1}";
        }
        return [.. drafts.Select(Free)];
    }
}
