using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Results.Figures;

/// <summary>
/// The two guilds side by side. Bars and ribbons share one scale of weight, so that a species' ribbons fill its bar.
/// Along y, the panel's units are those of type.
/// </summary>
internal sealed class WebDiagram
{
    // The height that all weight takes together, which grows with the number of bars.
    private const double WeightHeightPerBar = 14;
    private const double LeastWeightHeight = 130;
    private const double MostWeightHeight = 400;

    private const double RoomPerName = 11.5;
    private const double LeastGap = 3;
    private const double RoomForHeadings = 26;
    private const double Width = 400;

    // As a share of the width.
    private const double BarWidth = 0.04;

    private readonly BipartiteNetwork web;
    private readonly SpeciesColours? colours;
    private readonly bool isMarked;
    private readonly GuildNames guilds;
    private readonly FoldedWeb folded;
    private readonly double heightPerWeight;
    private readonly Dictionary<Bar, double> tops = [];

    private WebDiagram(BipartiteNetwork web, SpeciesColours? colours, WebMarking? marking)
    {
        this.web = web;
        this.colours = colours;
        isMarked = marking is not null;
        guilds = GuildNames.Of(web);
        folded = new(web, colours, marking);
        double wanted = WeightHeightPerBar * Math.Max(folded.Rows.Length, folded.Columns.Length);
        heightPerWeight = Math.Clamp(wanted, LeastWeightHeight, MostWeightHeight) / folded.Rows.Sum(bar => bar.Weight);
    }

    public static Figure Of(BipartiteNetwork web) =>
        Plain(web, null) with
        {
            Coloured = colours => Plain(web, colours),
        };

    public static Figure Of(BipartiteNetwork web, WebMarking marking) =>
        new(marking.Name, $"{marking.Caption} {Reading(web, "")}", () =>
            [new WebDiagram(web, marking.Species, marking).Draw()]
        );

    private static Figure Plain(BipartiteNetwork web, SpeciesColours? colours)
    {
        var (rows, columns) = GuildNames.Of(web);
        string rarest =
            $" None of them has more {(web.IsWeighted ? "weight" : "links")} than a named one of its guild.";
        return new("web", $"The web: {rows} on the left, {columns} on the right. {Reading(web, rarest)}", () =>
            [new WebDiagram(web, colours, marking: null).Draw()]
        );
    }

    private static string Reading(BipartiteNetwork web, string ofFolded)
    {
        string scale = web.IsWeighted
            ? "Ribbons are in proportion to the links' weights, and fill their bars."
            : "All links are equally wide, and fill their bars.";
        var (rows, columns) = GuildNames.Of(web);
        (int Size, string Name)[] guilds = [(web.RowCount, rows), (web.ColumnCount, columns)];
        string[] folds =
        [
            .. guilds
                .Where(guild => guild.Size > FoldedWeb.MostBars)
                .Select(guild => $"the {Wording.Grouped(guild.Size - FoldedWeb.KeptBars)} other {guild.Name}"),
        ];
        return folds.Length == 0
            ? scale
            : $"{scale} To keep it legible, {Prose.And(folds)} are folded together.{ofFolded}";
    }

    private static Area Rectangle(double left, double right, double top, double bottom, string colour, string label) =>
        new([(left, top), (right, top), (right, bottom), (left, bottom)], colour, label);

    private Panel Draw()
    {
        double height = Math.Max(LeastHeight(folded.Rows), LeastHeight(folded.Columns));
        Stack(folded.Rows, height);
        Stack(folded.Columns, height);

        IEnumerable<Bar> byKind = folded.Rows.Concat(folded.Columns).OrderBy(bar => colours?.KindOf(bar.First));
        Mark[] marks =
        [
            .. byKind.Select(BarMark),
            .. RibbonMarks(),
            new Words(BarWidth, -RoomForHeadings / 2, Wording.Capitalised(guilds.Rows), Side: -1, Size: 13),
            new Words(1 - BarWidth, -RoomForHeadings / 2, Wording.Capitalised(guilds.Columns), Side: 1, Size: 13),
        ];
        (double, string)[] Names(Bar[] bars) => Array.ConvertAll(bars, bar => (Middle(bar), NameOf(bar)));
        return new(LeftOutInWords(), "", marks)
        {
            HideAxes = true,
            Inside = (Width, RoomForHeadings + height),
            XRange = (0, 1),
            YRange = (height, -RoomForHeadings),
            YNames = Names(folded.Rows),
            RightNames = Names(folded.Columns),
        };
    }

    private string LeftOutInWords()
    {
        if (folded.ShareLeftOut is not { } share)
            return "";
        string whole = web.IsWeighted ? "all weight" : "all links";
        return $"Not drawn: links among the others ({Readable.Percent(share)} of {whole})";
    }

    private double HeightOf(Bar bar) => heightPerWeight * bar.Weight;

    private double Middle(Bar bar) => tops[bar] + (HeightOf(bar) / 2);

    // Thin bars are moved apart for their names, and never thickened.
    private double RoomFor(Bar bar) => Math.Max(RoomPerName, HeightOf(bar) + LeastGap);

    private double LeastHeight(Bar[] bars) => bars.Sum(RoomFor);

    private void Stack(Bar[] bars, double height)
    {
        double spare = (height - LeastHeight(bars)) / bars.Length;
        double edge = 0;
        foreach (Bar bar in bars)
        {
            double room = RoomFor(bar) + spare;
            tops[bar] = edge + ((room - HeightOf(bar)) / 2);
            edge += room;
        }
    }

    private bool IsColumn(Bar bar) => bar.First >= web.RowCount;

    private string NameOf(Bar bar) =>
        bar.IsFolded
            ? $"{Wording.Grouped(bar.Members.Length)} {(bar.Members.Length == 1 ? "other" : "others")}"
            : web.Species[bar.First];

    private Area BarMark(Bar bar)
    {
        string ofGuild = Colours.OfGuild(IsColumn(bar));
        var (label, colour) = colours?.LookOf(bar.First) ?? ("", ofGuild);
        string amount = web.IsWeighted ? $"total weight {Readable.Number(bar.Weight)}" : LinksInWords(bar.Weight);
        if (bar.IsFolded && folded.ShareLeftOut is not null)
            amount += " with the named species";
        string text = label.Length == 0 ? amount : $"{label}, {amount}";
        double left = IsColumn(bar) ? 1 - BarWidth : 0;
        return Rectangle(left, left + BarWidth, tops[bar], tops[bar] + HeightOf(bar), colour, label) with
        {
            Subjects = [bar.IsFolded ? new($"{NameOf(bar)}: {text}") : Subject.OfSpecies(web, bar.First, text)],
        };
    }

    private static string LinksInWords(double links) => Wording.Count((long)links, "link");

    // Those that are picked out lie on top, and those of folded species below all others.
    private IEnumerable<Area> RibbonMarks()
    {
        Dictionary<Ribbon, double> atRow = TopsAlong(ribbon => ribbon.Row, ribbon => ribbon.Column);
        Dictionary<Ribbon, double> atColumn = TopsAlong(ribbon => ribbon.Column, ribbon => ribbon.Row);
        foreach (Ribbon ribbon in folded.Ribbons.OrderBy(ribbon => (ribbon.Kind is not null, !IsFolded(ribbon))))
        {
            double thickness = heightPerWeight * ribbon.Weight;
            (double, double)[] outline =
            [
                (BarWidth, atRow[ribbon]),
                (1 - BarWidth, atColumn[ribbon]),
                (1 - BarWidth, atColumn[ribbon] + thickness),
                (BarWidth, atRow[ribbon] + thickness),
            ];
            yield return new(outline, ColourOf(ribbon), ribbon.Kind?.Label ?? "") { Subjects = [SubjectOf(ribbon)] };
        }
    }

    private static bool IsFolded(Ribbon ribbon) => ribbon.Row.IsFolded || ribbon.Column.IsFolded;

    // On each bar, the ribbons follow the order of their far ends.
    private Dictionary<Ribbon, double> TopsAlong(Func<Ribbon, Bar> near, Func<Ribbon, Bar> far)
    {
        Dictionary<Bar, double> filled = new(tops);
        Dictionary<Ribbon, double> found = [];
        foreach (Ribbon ribbon in folded.Ribbons.OrderBy(ribbon => tops[far(ribbon)]))
        {
            found[ribbon] = filled[near(ribbon)];
            filled[near(ribbon)] += heightPerWeight * ribbon.Weight;
        }
        return found;
    }

    private string ColourOf(Ribbon ribbon)
    {
        if (ribbon.Kind is { } kind)
            return Colours.Strong(kind.Colour);
        if (!isMarked && colours?.OfLink(ribbon.Row.First, ribbon.Column.First) is { } shared)
            return IsFolded(ribbon) ? Colours.Faint(shared) : Colours.Strong(shared);
        if (colours is not null)
            return Colours.Faint(Colours.Grey);
        return IsFolded(ribbon) ? Colours.Strong(Colours.Grey) : Colours.Faint(Colours.Ink);
    }

    private Subject SubjectOf(Ribbon ribbon)
    {
        string weight = web.IsWeighted ? $"weight {Readable.Number(ribbon.Weight)}" : "";
        if (!IsFolded(ribbon))
            return Subject.OfLink(web, ribbon.Row.First, ribbon.Column.First, weight);
        Bar[] ends = [ribbon.Row, ribbon.Column];
        string links =
            $"{LinksInWords(ribbon.Links)} of the {Prose.And(ends.Where(end => end.IsFolded).Select(NameOf))}";
        SpeciesKey[] named = [.. ends.Where(end => !end.IsFolded).Select(end => SpeciesKey.Of(web, end.First))];
        return new(web.IsWeighted ? $"{links}, {weight}" : links, named) { IsLink = true };
    }
}
