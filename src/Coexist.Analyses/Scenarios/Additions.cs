using Coexist.Analyses.Species;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Scenarios;

/// <summary>Fits the links of --add to a network: which end is which, and what they weigh.</summary>
internal sealed class Additions(Network network, Result result, string path)
{
    private readonly SpeciesNames names = new(network);

    public NewLink[] Read()
    {
        var (listed, warnings) = LinkFile.Read(path, network);
        result.Warnings.AddRange(warnings);
        if (!listed.Any(link => names.Knows(link.First) || names.Knows(link.Second)))
        {
            throw new CoexistException(
                $"{path}: none of its links has a species of the network. {names.NotKnown(listed[0].First)}"
            );
        }
        NewLink[] links = Weighed(network is BipartiteNetwork web ? RowsFirst(listed, web) : WithoutLoops(listed));
        WarnOfSlips(links);
        return WithoutIdleRepeats(links);
    }

    private bool IsRow(string name) => names.Matching(name).Any(names.IsRow);

    private bool IsColumn(string name) => names.Matching(name).Any(species => !names.IsRow(species));

    private string Plain(string name) => names.Matching(name) is [var species, ..] ? network.Species[species] : name;

    // Known species say which way round a line is. One that names none follows the rest of the file.
    private ListedLink[] RowsFirst(ListedLink[] listed, BipartiteNetwork web)
    {
        bool Fits(string row, string column) => (IsRow(row) || !IsColumn(row)) && (IsColumn(column) || !IsRow(column));

        // 1 if a link fits only as it is written, −1 if only turned round, and otherwise 0.
        int Direction(ListedLink link) => Fits(link.First, link.Second).CompareTo(Fits(link.Second, link.First));
        bool isFileReversed = listed.Sum(Direction) < 0;
        ListedLink Turned(ListedLink link)
        {
            if (!Fits(link.First, link.Second) && !Fits(link.Second, link.First))
            {
                string guild = IsRow(link.First) ? SpeciesWords.Rows(web) : SpeciesWords.Columns(web);
                throw new CoexistException(
                    $"{path}: {link.Place} joins two {guild}. A link needs one species of each guild."
                );
            }
            bool isReversed = Direction(link) == 0 ? isFileReversed : Direction(link) < 0;
            return isReversed ? link with { First = link.Second, Second = link.First } : link;
        }

        ListedLink[] turned = Array.ConvertAll(listed, Turned);
        IEnumerable<string> onBothSides = turned
            .Select(link => link.First)
            .Intersect(turned.Select(link => link.Second));
        if (onBothSides.FirstOrDefault(name => !names.Knows(name)) is { } twoFaced)
        {
            throw new CoexistException(
                $"{path}: it links {Wording.Quote(twoFaced)} with both guilds. Give each new species partners in one."
            );
        }
        return turned;
    }

    private ListedLink[] WithoutLoops(ListedLink[] listed)
    {
        if (Array.Find(listed, link => link.First == link.Second) is { } loop)
        {
            throw new CoexistException(
                $"{path}: {loop.Place} has a species eat itself. Leave it out: cannibalism is dropped."
            );
        }
        result.Note("Without a header that says otherwise, an added link has its resource first; see the table added.");
        return listed;
    }

    private NewLink[] Weighed(ListedLink[] listed)
    {
        double usual = network.MedianWeight;
        NewLink WithWeight(ListedLink link, double weight) => new(Plain(link.First), Plain(link.Second), weight);
        if (!network.IsWeighted)
        {
            if (listed.Any(link => link.Weight is not (null or 1)))
                result.Note("The web is binary, so the weights of the added links were not used.");
            return [.. listed.Select(link => WithWeight(link, 1)).Distinct()];
        }
        if (listed.Any(link => link.Weight is null))
            result.Note($"Added links without a weight got the median of the web's, {Readable.Number(usual)}.");
        return Array.ConvertAll(listed, link => WithWeight(link, link.Weight ?? usual));
    }

    private void WarnOfSlips(NewLink[] links)
    {
        IEnumerable<string> newcomers = links.SelectMany(link => new[] { link.From, link.To }).Distinct();
        foreach (string name in newcomers.Where(name => !names.Knows(name)).Order(StringComparer.Ordinal))
        {
            if (names.NearlySame(name) is { } resident)
            {
                result.Warnings.Add(
                    $"{Wording.Quote(name)} was added as a new species, though the network has "
                        + $"{Wording.Quote(resident)}. If they are one, mend the name in the file of --add."
                );
            }
        }
    }

    // A link that exists gains weight, which a binary web cannot show.
    private NewLink[] WithoutIdleRepeats(NewLink[] links)
    {
        HashSet<(string, string)> existing =
        [
            .. network.Links.Select(link => (network.Species[link.From], network.Species[link.To])),
        ];
        NewLink[] repeated = Array.FindAll(links, link => existing.Contains((link.From, link.To)));
        if (repeated is not [var first, ..])
            return links;

        string fact =
            $"{network.Name} already has {repeated.Length} of the links to add, such as that of "
            + $"{Wording.Quote(first.From)} and {Wording.Quote(first.To)}";
        if (network.IsWeighted)
        {
            result.Note($"{fact}. Their weights were added to its own.");
            return links;
        }
        if (repeated.Length == links.Length)
            throw new CoexistException($"{path}: {fact}, and it has no weights to raise. List links that it lacks.");
        result.Note($"{fact}. The web is binary, so they change nothing.");
        return [.. links.Except(repeated)];
    }
}
