using System.Xml.Linq;
using Coexist.Results.Figures;
using Coexist.Results.Names;
using Coexist.Results.Views;
using SkiaSharp;
using static Coexist.Results.Drawing.SvgPaths;

namespace Coexist.Results.Drawing;

/// <summary>Writes a scene as SVG. Its text stays text, and is escaped like every attribute.</summary>
/// <param name="scene">The scene.</param>
/// <param name="cast">For a report, the species by whose numbers it knows shapes and labels; otherwise null.</param>
internal sealed class SvgWriter(Scene scene, Cast? cast = null)
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public string Write()
    {
        float width = scene.Size.Width;
        float height = scene.Size.Height;
        string Printed(float length) =>
            scene.Millimetres is null ? Number(length) : $"{Number(length * FigureLayout.MillimetresPerUnit)}mm";
        var root = new XElement(
            Svg + "svg",
            new XAttribute("width", Printed(width)),
            new XAttribute("height", Printed(height)),
            new XAttribute("viewBox", Numbers(0, 0, width, height)),
            new XAttribute("font-family", "Inter, Helvetica, Arial, sans-serif"),
            new XAttribute("fill", Colour(Lettering.Ink)),
            new XAttribute("stroke-linejoin", "round"),
            new XElement(Svg + "desc", Readable.Safe(scene.Figure.Caption)),
            Box(SKRect.Create(scene.Size), new XAttribute("fill", "#ffffff")),
            scene.Layers.Where(layer => layer.Elements.Count > 0).SelectMany(Group)
        );
        return root.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    private static XElement Box(SKRect box, params XAttribute[] others) =>
        new(Svg + "path", new XAttribute("d", Of([Outline.Of(box)], areClosed: true)), others);

    private static XAttribute? Optional(string name, string? value) =>
        string.IsNullOrEmpty(value) ? null : new(name, value);

    private static XAttribute?[] Ink(Pen pen)
    {
        string? opacity = pen.Colour.Alpha == byte.MaxValue ? null : Number(pen.Colour.Alpha / (double)byte.MaxValue);
        if (pen.Fills)
            return [new("fill", Colour(pen.Colour)), Optional("fill-opacity", opacity)];
        return
        [
            new("fill", "none"),
            new("stroke", Colour(pen.Colour)),
            new("stroke-width", Number(pen.Weight)),
            Optional("stroke-opacity", opacity),
            Optional("stroke-dasharray", Numbers(pen.Dashes ?? [])),
        ];
    }

    private static XNode Piece(TextRun run) =>
        run.IsItalic
            ? new XElement(Svg + "tspan", new XAttribute("font-style", "italic"), run.Text)
            : new XText(run.Text);

    // A report holds many figures, so a clip's name has its figure's.
    private IEnumerable<XNode> Group(Layer layer, int number)
    {
        var group = new XElement(
            Svg + "g",
            layer.Elements.SelectMany(element => Drawn(element).Prepend(new XText("\n")))
        );
        if (layer.Clip is not { } clip)
            return [group];
        string id = $"{scene.Figure.Name}-clip-{number}";
        group.SetAttributeValue("clip-path", $"url(#{id})");
        return [new XElement(Svg + "clipPath", new XAttribute("id", id), Box(clip)), group];
    }

    private IEnumerable<XNode> Drawn(Element element) =>
        element switch
        {
            Shape shape => [Paths(shape)],
            Label { HasHalo: true } label => [Halo(label), Text(label)],
            Label label => [Text(label)],
            _ => [],
        };

    private XElement Paths(Shape shape)
    {
        XElement Path(IReadOnlyList<Outline> outlines, XAttribute?[] ink) =>
            new(Svg + "path", new XAttribute("d", Of(outlines, shape.Pen.Fills)), ink, Tags(outlines[0].Subject));
        bool isOnePath =
            shape.Outlines.Count == 1 || (shape.CanBeJoined && shape.Outlines.All(outline => outline.Subject is null));
        if (isOnePath)
            return Path(shape.Outlines, Ink(shape.Pen));
        return new(Svg + "g", Ink(shape.Pen), shape.Outlines.Select(outline => Path([outline], [])));
    }

    // The page has the names of the cast's species. Any other, as a newcomer, is named here.
    private XAttribute?[] Tags(Subject? subject)
    {
        if (subject is null || cast is null)
            return [];
        IEnumerable<int> numbers = subject.Species.Select(cast.NumberOf).OfType<int>();
        IEnumerable<string> strangers = subject
            .Species.Where(own => cast.NumberOf(own) is null)
            .Select(own => own.Name);
        string tip = string.Join(": ", strangers.Append(subject.Text).Where(part => part.Length > 0));
        return
        [
            Optional(subject.IsLink ? "data-link" : "data-species", string.Join(' ', numbers)),
            Optional("data-tip", Readable.Safe(tip)),
        ];
    }

    // A reader's machine may lack the font, so each text is given its length.
    private XElement Text(Label label)
    {
        Lettering text = label.Text;
        bool isMeasured = text.Width > 0 && text.Runs.All(run => run.Typeface is not null);
        return new(
            Svg + "text",
            new XAttribute("x", Number(label.At.X)),
            new XAttribute("y", Number(label.At.Y + label.Drop)),
            new XAttribute("font-size", Number(text.Size)),
            Optional("text-anchor", label.Side > 0 ? null : AnchorOf(label.Side)),
            Optional("transform", label.IsUpright ? $"rotate(-90 {Numbers(label.At.X, label.At.Y)})" : null),
            Optional("textLength", isMeasured ? Number(text.Width) : null),
            Optional("lengthAdjust", isMeasured ? "spacingAndGlyphs" : null),
            Tags(text.Species is { } species ? new("", species) : null),
            text.Runs.Select(Piece)
        );
    }

    private static string AnchorOf(int side) => side < 0 ? "end" : "middle";

    private static XElement Halo(Label label) => Box(label.Bounds, [.. Ink(Label.HaloPen).OfType<XAttribute>()]);
}
