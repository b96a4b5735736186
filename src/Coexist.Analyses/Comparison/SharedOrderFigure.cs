using Coexist.Comparing;
using Coexist.Results.Figures;
using Coexist.Results.Names;

namespace Coexist.Analyses.Comparison;

/// <summary>The webs' matrices with every species in the same place in each, over the links of the metaweb.</summary>
internal sealed class SharedOrderFigure(ComparedWebs webs, Metaweb all)
{
    private const int MostPanels = 24;
    private const int MostPanelsWithNames = 4;
    private const int MostNames = 60;
    private const int CellSize = 11;

    private readonly StudyDesign design = webs.Design;

    // The species down the side and along the top, each with the best connected in the metaweb first.
    private readonly int[] down = Ranked(all.Links.Select(link => link.From));
    private readonly int[] across = Ranked(all.Links.Select(link => link.To));

    public Figure Figure
    {
        get
        {
            string which =
                Shown.Length < design.Sites.Length
                    ? $"{Shown.Length} of the {design.Sites.Length} webs, evenly picked,"
                    : "The webs";
            string caption =
                $"{which} in one order of species, with the best connected first. Pale links are in other webs only.";
            Panel[] Draw() => Array.ConvertAll(Shown, PanelOf);
            return HasNames
                ? new(
                    "webs",
                    caption,
                    Draw,
                    Across: 1,
                    250 + (CellSize * across.Length),
                    250 + (CellSize * down.Length)
                )
                : new("webs", caption, Draw, Across: 4, Width: 290, Height: 230);
        }
    }

    private int[] Shown
    {
        get
        {
            int[] order = design.ByGroup;
            int count = Math.Min(order.Length, MostPanels);
            return [.. Enumerable.Range(0, count).Select(k => order[k * order.Length / count])];
        }
    }

    private bool HasNames =>
        design.Sites.Length <= MostPanelsWithNames && Math.Max(down.Length, across.Length) <= MostNames;

    private static int[] Ranked(IEnumerable<int> ends) =>
        [.. ends.CountBy(species => species).OrderBy(each => (-each.Value, each.Key)).Select(each => each.Key)];

    private Panel PanelOf(int site)
    {
        Dictionary<int, int> rowOf = down.Index().ToDictionary(each => each.Item, each => each.Index + 1);
        Dictionary<int, int> columnOf = across.Index().ToDictionary(each => each.Item, each => each.Index + 1);
        (double, double, double, double) Cell(int link)
        {
            int x = columnOf[all.Links[link].To];
            int y = rowOf[all.Links[link].From];
            return (x - 0.5, x + 0.5, y + 0.5, y - 0.5);
        }
        Subject SubjectOf(int link) => new($"{all.Names[all.Links[link].From]} – {all.Names[all.Links[link].To]}");
        (double, string)[]? Names(int[] guild) =>
            HasNames ? [.. guild.Select((species, k) => (k + 1.0, all.Names[species]))] : null;

        int[] own = all.Webs[site].Links;
        int group = design.GroupOf(site);
        var (rows, columns) = GuildNames.Of(webs.Any);
        Mark[] marks =
        [
            new Boxes(
                Enumerable.Range(0, all.Links.Length).Except(own).Select(Cell),
                Colours.Pale,
                "in other webs only"
            ),
            new Boxes(
                own.Select(Cell),
                GroupFigure.ColourOf(design, group),
                group < 0 || design.IsTrend ? "in this web" : design.Groups[group]
            )
            {
                Subjects = own.Select(SubjectOf),
            },
        ];
        return new(Wording.Capitalised(columns), Wording.Capitalised(rows), marks)
        {
            Title = design.Sites[site].Label + (group < 0 ? "" : $" ({design.Groups[group]})"),
            XRange = (0.5, across.Length + 0.5),
            YRange = (down.Length + 0.5, 0.5),
            XNames = Names(across),
            YNames = Names(down),
        };
    }
}
