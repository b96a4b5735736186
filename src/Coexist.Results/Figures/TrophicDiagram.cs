using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Results.Figures;

/// <summary>A food web with each species at the height of its trophic level.</summary>
internal sealed class TrophicDiagram(FoodWeb web, IReadOnlyList<double?> levels, SpeciesColours? colours)
{
    // In the units of type.
    private const double LeastWidth = 520;
    private const double WidthPerSpecies = 13;
    private const double HeightPerLevel = 150;
    private const double MostHeight = 720;

    // A storey of more species has its names upright.
    private const int MostLevelNames = 6;
    private const int MostWithHeads = 120;
    private const int MostBoldLinks = 300;

    private readonly TrophicLayout layout = new(web, levels);

    /// <param name="web">The web.</param>
    /// <param name="levels">Each species' trophic level, in file order.</param>
    public static Figure Of(FoodWeb web, IReadOnlyList<double?> levels)
    {
        string caption =
            "The food web, with each species at its trophic level. "
            + "Lines lead from resource to consumer, which is mostly upwards.";
        if (TrophicLayout.Folds(levels))
            caption += " The least connected species near each level are folded into one large dot.";
        if (web.Links.Any(link => link.From == link.To))
            caption += " Cannibalism is not drawn.";
        if (levels.Contains(null))
            caption += " Species that have no trophic level stand below level 1.";
        Figure Made(SpeciesColours? colours) =>
            new("food_web", caption, () => [new TrophicDiagram(web, levels, colours).Draw()]);
        return Made(null) with { Coloured = Made };
    }

    private static (double X, double Y) Place(TrophicNode node) => (node.X, node.Level);

    private Panel Draw()
    {
        const double RoomBelow = 0.08;
        const double RoomAbove = 0.25;
        const double RoomForUprightNames = 0.85;

        // The lowest storey is named along the axis, just below it.
        TrophicNode[][] upper = layout.Storeys[1..];
        double lowest = layout.Nodes.Min(node => node.Level);
        double Reach(TrophicNode[] storey) =>
            storey.Max(node => node.Level) + (storey.Length > MostLevelNames ? RoomForUprightNames : RoomAbove);
        double highest = layout.Storeys.Max(Reach);
        double width = Math.Max(LeastWidth, WidthPerSpecies * layout.Storeys.Max(storey => storey.Length));
        double levelsShown = highest - lowest + RoomBelow;
        double heightPerLevel = Math.Min(HeightPerLevel, MostHeight / levelsShown);
        var routes = new LinkRoutes([.. layout.Nodes], new((float)width, (float)heightPerLevel));
        return new("", "Trophic level", [Lines(routes), .. SpeciesDots(), .. upper.Select(NamesOf)])
        {
            Inside = (width, heightPerLevel * levelsShown),
            XRange = (0, 1),
            YRange = (lowest - RoomBelow, highest),
            XNames = [.. layout.Storeys[0].OrderBy(node => !node.IsFolded).Select(node => (node.X, NameOf(node)))],
            YTicks = [.. Enumerable.Range(1, (int)highest).Select(level => (double)level)],
            ThinsNames = true,
        };
    }

    private string NameOf(TrophicNode node) =>
        node.IsFolded ? $"{Wording.Grouped(node.Members.Length)} others" : web.Species[node.First];

    private PointNames NamesOf(TrophicNode[] storey) =>
        new([.. storey.OrderBy(node => !node.IsFolded).Select(node => (node.X, node.Level, NameOf(node)))])
        {
            AreUpright = storey.Length > MostLevelNames,
        };

    private Arrows Lines(LinkRoutes routes)
    {
        Subject SubjectOf((TrophicNode Resource, TrophicNode Consumer, double Weight) link)
        {
            TrophicNode[] ends = [link.Resource, link.Consumer];
            SpeciesKey[] named = [.. ends.Where(end => !end.IsFolded).Select(end => SpeciesKey.Of(web, end.First))];
            string weight = web.IsWeighted ? $", weight {Readable.Number(link.Weight)}" : "";
            string text = named.Length == ends.Length ? $"resource and consumer{weight}" : "links with folded species";
            return new(text, named) { IsLink = true };
        }
        bool areFew = layout.Links.Length <= MostBoldLinks;
        var paths = layout.Links.Select(link =>
            areFew ? routes.Between(link.Resource, link.Consumer) : LinkRoutes.Straight(link.Resource, link.Consumer)
        );

        // The more lines there are, the less ink each gets.
        const float Bold = 0.8f;
        float weight = Bold * MathF.Min(1, MathF.Pow(MostBoldLinks / (1f + layout.Links.Length), 0.75f));
        bool haveHeads = layout.Links.Length <= MostWithHeads;
        string colour = haveHeads ? Colours.Strong(Colours.Ink) : Colours.Faint(Colours.Ink);
        return new(paths, colour, weight) { HaveHeads = haveHeads, Subjects = layout.Links.Select(SubjectOf) };
    }

    private (string Label, string Colour) KindOf(TrophicNode node)
    {
        if (node.IsFolded)
            return ("", Colours.Grey);
        if (colours is not null)
            return colours.LookOf(node.First);
        if (web.NonLiving.Contains(node.First))
            return ("non-living", Colours.Ink);
        return Math.Round(node.Level) == 1 ? ("basal", Colours.OfRows) : ("consumer", Colours.OfColumns);
    }

    private IEnumerable<Dots> SpeciesDots()
    {
        Subject SubjectOf(TrophicNode node)
        {
            if (node.IsFolded)
                return new(NameOf(node));
            string level = levels[node.First] is { } own ? $"trophic level {Readable.Number(own, 3)}" : "no level";
            return Subject.OfSpecies(web, node.First, level);
        }
        return layout
            .Nodes.OrderBy(node => colours?.KindOf(node.First))
            .GroupBy(KindOf)
            .Select(kind => new Dots(
                kind.Select(Place),
                kind.Key.Colour,
                kind.Key.Label,
                kind.First().IsFolded ? 12 : 8
            )
            {
                Subjects = kind.Select(SubjectOf),
            });
    }
}
