using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>Draws a scene on a canvas of pixels or of a PDF.</summary>
internal static class CanvasWriter
{
    public static void Draw(Scene scene, SKCanvas canvas)
    {
        Draw(new Shape([Outline.Of(SKRect.Inflate(SKRect.Create(scene.Size), 1, 1))], new(SKColors.White)), canvas);
        foreach (Layer layer in scene.Layers)
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            if (layer.Clip is { } clip)
                canvas.ClipRect(clip);
            foreach (Element element in layer.Elements)
            {
                if (element is Shape shape)
                    Draw(shape, canvas);
                else if (element is Label label)
                    Draw(label, canvas);
            }
        }
    }

    private static void Draw(Shape shape, SKCanvas canvas)
    {
        Pen pen = shape.Pen;
        using SKPathEffect? dashes = pen.Dashes is null ? null : SKPathEffect.CreateDash(pen.Dashes, 0);
        using var paint = new SKPaint
        {
            Color = pen.Colour,
            IsAntialias = true,
            IsStroke = !pen.Fills,
            StrokeWidth = pen.Weight,
            StrokeJoin = SKStrokeJoin.Round,
            PathEffect = dashes,
        };
        foreach (Outline[] together in shape.Outlines.Chunk(shape.CanBeJoined ? shape.Outlines.Count : 1))
        {
            using var path = new SKPath();
            foreach (Outline outline in together)
            {
                if (outline.Radius > 0)
                    path.AddCircle(outline.Points[0].X, outline.Points[0].Y, outline.Radius);
                else
                    path.AddPoly(outline.Points, close: pen.Fills);
            }
            canvas.DrawPath(path, paint);
        }
    }

    private static void Draw(Label label, SKCanvas canvas)
    {
        if (label.HasHalo)
            Draw(new Shape([Outline.Of(label.Bounds)], Label.HaloPen), canvas);
        using var paint = new SKPaint { Color = Lettering.Ink, IsAntialias = true };
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(label.At);
        if (label.IsUpright)
            canvas.RotateDegrees(-90);
        canvas.Translate(0, label.Drop);
        float x = -label.Lead;
        foreach (TextRun run in label.Text.Runs)
        {
            run.Draw(canvas, x, label.Text.Size, paint);
            x += run.WidthAt(label.Text.Size);
        }
    }
}
