using System.Buffers.Binary;
using System.Text;
using Coexist.Formats;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>A scene as SVG, PDF or PNG, at the same printed size in each.</summary>
internal static class FigureFiles
{
    private const double MillimetresPerInch = 25.4;
    private const double PointsPerInch = 72;

    // Without a set width, a unit is the pixel of a web page, and three of a PNG.
    private const double UsualUnitsPerInch = 96;
    private const double UsualDotsPerInch = 3 * UsualUnitsPerInch;
    private const double JournalDotsPerInch = 600;
    private const double MostPixels = 100e6;

    public static string Svg(Scene scene) => new SvgWriter(scene).Write();

    public static void Svg(Scene scene, Stream stream) => stream.Write(Encoding.UTF8.GetBytes(Svg(scene)));

    /// <summary>The text stays text, in fonts that the file holds.</summary>
    public static void Pdf(Scene scene, Stream stream)
    {
        // A page's size is rounded to the pixels of this resolution.
        const float RasterDotsPerInch = 720;
        float scale = (float)(PointsPerInch / UnitsPerInch(scene));
        var about = new SKDocumentPdfMetadata(RasterDotsPerInch) { Title = scene.Figure.Name, Creator = "Coexist" };
        using SKDocument document = SKDocument.CreatePdf(stream, about);
        SKCanvas page = document.BeginPage(scale * scene.Size.Width, scale * scene.Size.Height);
        page.Scale(scale);
        CanvasWriter.Draw(scene, page);
        document.EndPage();
        document.Close();
    }

    /// <summary>
    /// For R's plot window: the width and height as little-endian integers, and then four bytes for each pixel.
    /// </summary>
    public static void Pixels(Scene scene, Stream stream)
    {
        using SKSurface surface = Painted(scene, PixelsPerUnit(scene));
        using SKPixmap pixels = surface.PeekPixels();
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(pixels.Width);
        writer.Write(pixels.Height);
        writer.Write(pixels.GetPixelSpan());
    }

    public static void Png(Scene scene, Stream stream)
    {
        float scale = PixelsPerUnit(scene);
        using SKSurface surface = Painted(scene, scale);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData encoded = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 3))
            ?? throw new CoexistException(
                $"The figure {scene.Figure.Name} could not be encoded as PNG. Free some memory, or pass --no-figures."
            );

        // The encoder does not state the resolution, from which a journal takes the size. It follows the header.
        const int HeaderLength = 33;
        stream.Write(encoded.AsSpan()[..HeaderLength]);
        stream.Write(ResolutionChunk(scale * UnitsPerInch(scene)));
        stream.Write(encoded.AsSpan()[HeaderLength..]);
    }

    private static float PixelsPerUnit(Scene scene)
    {
        double wanted = (scene.Millimetres is null ? UsualDotsPerInch : JournalDotsPerInch) / UnitsPerInch(scene);
        return (float)Math.Min(wanted, Math.Sqrt(MostPixels / scene.Size.Width / scene.Size.Height));
    }

    private static SKSurface Painted(Scene scene, float scale)
    {
        var image = new SKImageInfo(
            (int)Math.Round(scale * scene.Size.Width),
            (int)Math.Round(scale * scene.Size.Height),
            SKColorType.Rgba8888,
            SKAlphaType.Opaque
        );
        var surface = SKSurface.Create(image);
        surface.Canvas.Scale(scale);
        CanvasWriter.Draw(scene, surface.Canvas);
        return surface;
    }

    private static double UnitsPerInch(Scene scene) =>
        scene.Millimetres is null ? UsualUnitsPerInch : MillimetresPerInch / FigureLayout.MillimetresPerUnit;

    // PNG's pHYs: its length, its name, the pixels per metre across and down, the unit, and a checksum.
    private static byte[] ResolutionChunk(double dotsPerInch)
    {
        const byte Metres = 1;
        byte[] perMetre = BigEndian((uint)Math.Round(1000 * dotsPerInch / MillimetresPerInch));
        byte[] data = [.. perMetre, .. perMetre, Metres];
        byte[] named = [.. "pHYs"u8, .. data];
        return [.. BigEndian((uint)data.Length), .. named, .. BigEndian(Crc32.Of(named))];
    }

    private static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
