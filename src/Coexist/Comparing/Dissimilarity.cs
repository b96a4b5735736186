namespace Coexist.Comparing;

/// <summary>The turnover between webs of one metaweb (Poisot et al. 2012; Fründ 2021).</summary>
internal sealed class Dissimilarity(Metaweb all, TurnoverOptions options)
{
    private const int DealsForChance = 400;

    public Turnover Between(LocalWeb first, LocalWeb second)
    {
        Tally species = default;
        int sharedRows = 0;
        int sharedColumns = 0;
        foreach (var (number, x, y) in SideBySide.OfSpecies(first, second))
        {
            species.Add(Counted(x, first.Total), Counted(y, second.Total));
            sharedRows += x > 0 && y > 0 && number < all.Rows ? 1 : 0;
            sharedColumns += x > 0 && y > 0 && number >= all.Rows ? 1 : 0;
        }

        // The links are tallied by which of their species one web lacks.
        Span<Tally> byLack = stackalloc Tally[(int)Lack.Both + 1];
        Tally links = default;
        foreach (var (link, x, y) in SideBySide.OfLinks(first, second))
        {
            double inFirst = Counted(x, first.Total);
            double inSecond = Counted(y, second.Total);
            Lack lack = all.LackOf(link, x > 0 ? second : first);
            links.Add(inFirst, inSecond);
            byLack[(int)lack].Add(inFirst, inSecond);
        }

        double whole = Denominator(links);
        Tally amongShared = byLack[(int)Lack.None];
        double? ofSubwebs = OfSubwebs(first, second, amongShared);
        bool isPoisots = options.Partition == TurnoverPartition.Poisot;
        return new()
        {
            Species = species.Unshared / Denominator(species),
            Links = links.Unshared / whole,
            Rewiring = isPoisots ? ofSubwebs ?? 0 : amongShared.Unshared / whole,
            AmongShared = ofSubwebs,
            SharedRows = sharedRows,
            SharedColumns = sharedColumns,
            ByRows = byLack[(int)Lack.RowSpecies].Unshared / whole,
            ByColumns = byLack[(int)Lack.ColumnSpecies].Unshared / whole,
            ByBoth = byLack[(int)Lack.Both].Unshared / whole,
            LinkReplacement = links.Replaced / whole,
            LinkRichness = links.Surplus / whole,
            RewiringReplacement = amongShared.Replaced / whole,
            RewiringRichness = amongShared.Surplus / whole,
        };
    }

    /// <summary>Every pair of the metaweb's webs, each with the earlier first.</summary>
    public (int First, int Second, Turnover Turnover)[] OfAllPairs(Execution run)
    {
        LocalWeb[] webs = all.Webs;
        (int, int, Turnover)[] WithLater(int first) =>
            [
                .. Enumerable
                    .Range(first + 1, webs.Length - first - 1)
                    .Select(second => (first, second, Between(webs[first], webs[second]))),
            ];
        return run.MapMany("Turnover", webs.Length, WithLater);
    }

    /// <summary>
    /// The turnover that sampling alone gives: pairs of the webs, which must be counts, with their visits pooled and
    /// dealt out again. A few pairs are all dealt equally often, and of many a random sample is.
    /// </summary>
    public ChanceTurnover ByChance(Execution run)
    {
        LocalWeb[] webs =
        [
            .. all.Webs.OrderBy(web => (web.Total, web.Links.Length, web.Links.Sum(link => (long)link))),
        ];
        (int First, int Second)[] pairs =
        [
            .. from second in Enumerable.Range(0, webs.Length)
            from first in Enumerable.Range(0, second)
            select (first, second),
        ];
        run.Stream("pairs").Shuffle(pairs.AsSpan());
        Turnover Dealt(LocalWeb first, LocalWeb second, int index)
        {
            var dealt = all.Dealt(first, second, run.Stream("deal", index));
            return Between(dealt.First, dealt.Second);
        }
        ChanceTurnover Deal(int index)
        {
            LocalWeb first = webs[pairs[index % pairs.Length].First];
            LocalWeb second = webs[pairs[index % pairs.Length].Second];
            Turnover whole = Dealt(first, second, index);

            // Dealing all visits would make other, rarer species the shared ones.
            LocalWeb firstPart = all.AmongSpeciesOf(first, second);
            LocalWeb secondPart = all.AmongSpeciesOf(second, first);
            bool haveLinks = firstPart.Total > 0 && secondPart.Total > 0;
            return new(whole.Species, whole.Links, haveLinks ? Dealt(firstPart, secondPart, index).Links : null);
        }
        int deals = pairs.Length < DealsForChance ? DealsForChance / pairs.Length * pairs.Length : DealsForChance;
        ChanceTurnover[] each = run.Map("Turnover by chance", deals, Deal);
        return new(
            each.Average(deal => deal.Species),
            each.Average(deal => deal.Links),
            each.Average(deal => deal.AmongShared)
        );
    }

    private double Counted(double weight, double total) =>
        options.Weights switch
        {
            TurnoverWeights.Binary => weight > 0 ? 1 : 0,
            TurnoverWeights.Proportions => weight / total,
            _ => weight,
        };

    private double Denominator(Tally tally) =>
        ((options.Index == TurnoverIndex.Sorensen ? 2 : 1) * tally.Common) + tally.Unshared;

    // The links among shared species as two webs of their own, and so with proportions of their own totals.
    private double? OfSubwebs(LocalWeb first, LocalWeb second, Tally amongShared)
    {
        double firstPart = amongShared.Common + amongShared.OnlyFirst;
        double secondPart = amongShared.Common + amongShared.OnlySecond;
        if (firstPart == 0 || secondPart == 0)
            return null;
        if (options.Weights != TurnoverWeights.Proportions)
            return amongShared.Unshared / Denominator(amongShared);

        Tally own = default;
        foreach (var (link, x, y) in SideBySide.OfLinks(first, second))
        {
            if (all.LackOf(link, x > 0 ? second : first) == Lack.None)
                own.Add(Counted(x, firstPart * first.Total), Counted(y, secondPart * second.Total));
        }
        return own.Unshared / Denominator(own);
    }

    // A, B and C of the usual notation.
    private struct Tally
    {
        public double Common { get; private set; }

        public double OnlyFirst { get; private set; }

        public double OnlySecond { get; private set; }

        public readonly double Unshared => OnlyFirst + OnlySecond;

        public readonly double Replaced => 2 * Math.Min(OnlyFirst, OnlySecond);

        public readonly double Surplus => Math.Abs(OnlyFirst - OnlySecond);

        public void Add(double first, double second)
        {
            double common = Math.Min(first, second);
            Common += common;
            OnlyFirst += first - common;
            OnlySecond += second - common;
        }
    }
}
