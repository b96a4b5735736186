using System.Globalization;
using System.Xml.Linq;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Names;

namespace Coexist.Tests;

/// <summary>Figures as tests look at them.</summary>
internal static class Drawn
{
    public static Figure Figure(this Result record, string name) => record.Figures.Single(own => own.Name == name);

    public static Scene Scene(this Figure figure, FigureStyle style = null, Cast cast = null) =>
        FigureLayout.Of(figure, style ?? FigureStyle.Usual, cast ?? Cast.None, namesSubjects: true);

    public static string AsSvg(this Figure figure) => FigureFiles.Svg(figure.Scene());

    public static Label[] Labels(this Scene scene) =>
        [.. scene.Layers.SelectMany(layer => layer.Elements).OfType<Label>()];

    public static string[] Texts(this Scene scene) => Array.ConvertAll(scene.Labels(), Text);

    public static string Text(this Label label) => string.Concat(label.Text.Runs.Select(run => run.Text));

    public static Shape[] Shapes(this Scene scene) =>
        [.. scene.Layers.SelectMany(layer => layer.Elements).OfType<Shape>()];

    /// <summary>The outlines that stand for something, each with its pen.</summary>
    public static (Subject Subject, Outline Outline, Pen Pen)[] Named(this Scene scene) =>
        [
            .. scene
                .Shapes()
                .SelectMany(shape => shape.Outlines, (shape, outline) => (outline.Subject, outline, shape.Pen))
                .Where(part => part.Subject is not null),
        ];

    public static XElement[] TextsIn(string svgFile) =>
        [.. XElement.Load(svgFile).Descendants().Where(element => element.Name.LocalName == "text")];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
