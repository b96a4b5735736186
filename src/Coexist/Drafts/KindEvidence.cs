using Coexist.Sheets;

namespace Coexist.Drafts;

/// <summary>Finds a network's kind. The rules are tried from the most telling to the least.</summary>
internal sealed class KindEvidence(Pairing pairing, Clue? clue)
{
    // Fewer shared names than these are more likely slips than species that both eat and are eaten.
    private const int FewestSharedNames = 2;
    private const double LeastSharedShare = 0.1;

    // Smaller matrices are often square, or symmetric, by chance.
    private const int SmallestTellingSquare = 4;
    private const int SmallestSuspectSquare = 5;

    private const string AsTwoGuilds = "--kind food-web confirms that, and --kind mutualistic reads two guilds.";
    private const string AsFoodWeb = "--kind mutualistic confirms two guilds, and --kind food-web makes them one set.";

    private Draft Draft => pairing.Draft;

    private List<Link> Links => pairing.OneSetLinks;

    private int Size => pairing.Table.Rows.Count;

    private bool IsFeeding => clue?.Kind == NetworkKind.FoodWeb;

    private bool IsUnnamedSquare => pairing.IsSameOrder && pairing.Shared.Length == 0;

    private NetworkKind KindOfGuilds =>
        clue?.Kind is null or NetworkKind.Mutualistic ? NetworkKind.Mutualistic : NetworkKind.Antagonistic;

    /// <summary>The kind by the names alone, which is also what any analysis may fall back on.</summary>
    public static NetworkKind Usual(Pairing pairing)
    {
        bool isFeeding = pairing.Draft.Clue is { Kind: NetworkKind.FoodWeb, IsStatement: false };
        bool isFoodWeb = pairing.LargelyOverlaps || (isFeeding && pairing.Shared.Length > 0);
        return isFoodWeb ? NetworkKind.FoodWeb : NetworkKind.Mutualistic;
    }

    public KindChoice Infer() =>
        Strengths()
        ?? Undirected()
        ?? Words()
        ?? SharedNames()
        ?? SharedNumbers()
        ?? UnnamedSquare()
        ?? new(NetworkKind.Mutualistic);

    /// <summary>A kind that the user or the file gave. Two guilds may still have to be told apart.</summary>
    public KindChoice Given(NetworkKind kind)
    {
        var choice = new KindChoice(kind);
        if (!choice.HasTwoGuilds)
            return kind == NetworkKind.FoodWeb && IsMirrored() ? choice with { Doubt = DoubledLinks() } : choice;

        // As antagonistic, a food web is rightly unfolded into resources by consumers.
        bool isMixedList = kind == NetworkKind.Mutualistic && MayBeMixedList();
        bool needsSplit = isMixedList || LacksDirection() || (IsMirrored() && !IsUnnamedSquare);
        if (!needsSplit || GuildSplit.Of(pairing.OneSetSize, Links) is not { } split)
            return choice;
        return choice with
        {
            Split = split,
            Doubt = split.Pieces > 1 ? SplitDoubt("nothing marks the guilds", split) : null,
        };
    }

    private static string FoodWebDoubt(string reason) => $"Read as a food web, since {reason}. {AsTwoGuilds}";

    private static string DoubledLinks() =>
        "The links are symmetric, so nothing says who eats whom, and each stands twice in this food web. "
        + "Give each link once, from resource to consumer; "
        + "for strengths of competition, give --kind interaction-matrix.";

    private static string SplitDoubt(string reason, GuildSplit split)
    {
        string pieces =
            split.Pieces > 1
                ? $" The web falls into {split.Pieces} pieces, and any of them may be the wrong way round."
                : "";
        return $"Since {reason}, the species were parted into the two guilds that the links join.{pieces} "
            + "Check which guild is in the rows; --transpose exchanges them.";
    }

    // A square matrix with signs, or with ones on its diagonal and fractions elsewhere.
    private KindChoice? Strengths()
    {
        List<Link> entries = pairing.Table.Links;
        bool isSigned = entries.Exists(entry => entry.Weight < 0);
        bool hasUnitDiagonal =
            Draft.IsMatrix
            && entries.Exists(entry => !double.IsInteger(entry.Weight))
            && pairing.OneSetSize == Size
            && pairing.Table.IsSquare
            && Links.Count(entry => entry.From == entry.To && entry.Weight == 1) == Size;
        if (!isSigned && !hasUnitDiagonal)
            return null;
        string reason = isSigned ? "it is square and has negative entries" : "it is square with ones on its diagonal";
        return new(NetworkKind.InteractionMatrix, reason)
        {
            Doubt =
                $"Read as a matrix of interaction strengths, since {reason}. --kind interaction-matrix confirms that.",
        };
    }

    private KindChoice? Undirected()
    {
        bool isMirrored = IsMirrored();
        if (!isMirrored && !LacksDirection())
            return null;
        string reason = isMirrored ? "the links are symmetric" : "the links have no direction";
        if (!IsFeeding && GuildSplit.Of(pairing.OneSetSize, Links) is { } split)
            return new(KindOfGuilds, reason) { Split = split, Doubt = SplitDoubt(reason, split) };
        if (isMirrored)
        {
            return IsUnnamedSquare
                ? null
                : new(NetworkKind.FoodWeb, "it has one set of species") { Doubt = DoubledLinks() };
        }
        return new(NetworkKind.FoodWeb, "its species do not fall into two guilds")
        {
            Doubt =
                "The file gives its links no direction, and the first species of each was taken to be eaten. "
                + "--kind food-web confirms that, and --transpose reverses it.",
        };
    }

    // Headings, types of interaction, or a database's name for the file.
    private KindChoice? Words()
    {
        if (clue?.Kind is not { } kind)
            return null;
        bool sharesNumbers = !Draft.IsMatrix && pairing.RowOf.Any(row => row != NameMatching.NoRow);
        bool sharesSpecies = pairing.Shared.Length > 0 || sharesNumbers || IsUnnamedSquare;
        if (IsFeeding)
            return new(sharesSpecies ? NetworkKind.FoodWeb : NetworkKind.Antagonistic, clue.Reason);
        if (pairing.LargelyOverlaps && !clue.PartsGuilds)
            return null;
        return new(kind, clue.Reason) { Doubt = SharedByGuilds() };
    }

    private KindChoice? SharedNames()
    {
        if (pairing.LargelyOverlaps)
        {
            string reason = Draft.HasOneSet ? "it has one set of nodes" : "rows and columns name the same species";
            return new(NetworkKind.FoodWeb, reason) { Doubt = CodesDoubt() ?? MixedListDoubt() };
        }
        string[] shared = TellingNames();
        if (shared.Length == 0)
            return null;
        if (shared.Length < Math.Max(FewestSharedNames, LeastSharedShare * pairing.SmallerSide))
            return new(NetworkKind.Mutualistic) { Doubt = SharedByGuilds() };
        string someShared = $"{Wording.List(shared, 3)} stand on both sides";
        return new(NetworkKind.FoodWeb, someShared) { Doubt = MixedListDoubt() ?? FoodWebDoubt(someShared) };
    }

    // Guilds that are numbered apart both start at 1, and are apt to link a number with itself.
    private KindChoice? SharedNumbers()
    {
        bool sharesNumbers = pairing.RowOf.Count(row => row != NameMatching.NoRow) >= FewestSharedNames;
        if (!sharesNumbers || pairing.Shared.Length > 0 || pairing.IsSameOrder || clue is not null)
            return null;
        List<string> rows = pairing.Table.Rows;
        List<string> columns = pairing.Table.Columns;
        bool startAlike = rows.Min(CellValues.Roughly) == columns.Min(CellValues.Roughly);
        if (startAlike && Draft.IsMatrix)
            return null;
        const string Reason = "some species' numbers stand on both sides";
        if (startAlike && LinkPattern.HasSelfLinks(Links))
        {
            return new(NetworkKind.Mutualistic)
            {
                Doubt = $"Read as two guilds that are numbered apart, although {Reason}. {AsFoodWeb}",
            };
        }
        return new(NetworkKind.FoodWeb, Reason) { Doubt = FoodWebDoubt(Reason) };
    }

    // In a food web few species eat themselves, and some eat nothing or are eaten by none.
    private KindChoice? UnnamedSquare()
    {
        if (!IsUnnamedSquare || Size < SmallestTellingSquare)
            return null;
        int eaten = Links.DistinctBy(link => link.From).Count();
        int eating = Links.DistinctBy(link => link.To).Count();
        bool isDiagonalTelling = Links.Count >= Size && !LinkPattern.HasSelfLinks(Links);
        if (isDiagonalTelling && Math.Min(eaten, eating) < Size)
        {
            const string Reason = "it is square with an empty diagonal";
            return new(NetworkKind.FoodWeb, Reason) { Doubt = FoodWebDoubt(Reason) };
        }
        if (Size < SmallestSuspectSquare && LinkPattern.HasSelfLinks(Links))
            return null;
        string shape = LinkPattern.IsSymmetric(Links) ? "symmetric" : "square";
        return new(NetworkKind.Mutualistic)
        {
            Doubt = $"Read as two guilds, but a {shape} matrix may have the same species on both sides. {AsFoodWeb}",
        };
    }

    private string[] TellingNames() => [.. pairing.Shared.Where(name => !NameMatching.IsVague(name))];

    private string? SharedByGuilds()
    {
        if (TellingNames() is not [_, ..] shared)
            return null;
        return $"Both guilds have {Wording.List(shared, 3)}, as species of their own. "
            + $"--kind {Wording.Hyphenated(KindOfGuilds)} confirms two guilds, and --kind food-web makes them one set.";
    }

    private bool IsMirrored()
    {
        bool hasOneSet = pairing.LargelyOverlaps || (IsUnnamedSquare && Size >= SmallestTellingSquare);
        return hasOneSet && pairing.OneSetSize > 2 && LinkPattern.IsSymmetric(Links);
    }

    private bool LacksDirection() => Draft.Direction == Direction.None && LinkPattern.HasChains(Links);

    // A list without telling headings, in which either guild may have been written first.
    private bool MayBeMixedList() => !Draft.IsMatrix && !Draft.HasOneSet && clue is null && TellingNames().Length > 0;

    // Two guilds that both count sp1, sp2 and so on look like a food web full of cannibals.
    private string? CodesDoubt()
    {
        int cannibals = Links.Count(link => link.From == link.To);
        if (
            Draft.HasOneSet
            || cannibals < FewestSharedNames
            || TellingNames().Length > 0
            || !Share.IsAThird(cannibals, pairing.Shared.Length)
        )
        {
            return null;
        }
        return $"Read as a food web, but names such as {Wording.Quote(pairing.Shared[0])} may be codes that each "
            + $"guild has for itself. {AsTwoGuilds}";
    }

    private string? MixedListDoubt()
    {
        if (!MayBeMixedList() || GuildSplit.Of(pairing.OneSetSize, Links) is not { HasLoop: true })
            return null;
        return "Read as a food web, but the links would also fit two guilds that are written in either "
            + $"order. {AsTwoGuilds}";
    }
}
