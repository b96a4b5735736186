using static Coexist.Numerics.LaneMath;

namespace Coexist.Numerics;

/// <summary>The spectral radii of four sparse matrices [0 A; B 0] without negative entries, by power steps with AB.</summary>
internal static unsafe class PerronRoots
{
    private const int MostSteps = 20_000;

    // The summed change of the unit vector in a step.
    private const double Accuracy = 1e-12;

    /// <summary>Null for a matrix whose steps have not settled.</summary>
    public static double?[] Of(SparseShape shape, Lanes4* sources)
    {
        using var arena = new Arena();
        Lanes4* outward = arena.Take<Lanes4>(shape.Outward.Count);
        Lanes4* back = arena.Take<Lanes4>(shape.Back.Count);
        Lanes4* vector = arena.Take<Lanes4>(shape.Size);
        Lanes4* across = arena.Take<Lanes4>(shape.Outward.Rows);
        Lanes4* image = arena.Take<Lanes4>(shape.Size);
        shape.Outward.Fill(outward, sources, factor: 1, withSigns: false);
        shape.Back.Fill(back, sources, factor: 1, withSigns: false);
        new Span<Lanes4>(vector, shape.Size).Fill(1 / Math.Sqrt(shape.Size));

        double?[] roots = new double?[Lanes4.Count];
        for (int step = 0; step < MostSteps && roots.Contains(null); step++)
        {
            shape.Outward.SetProduct(outward, vector, across);
            shape.Back.SetProduct(back, across, image);
            Lanes4 length = Length(image, shape.Size);
            Lanes4 change = 0;
            for (int i = 0; i < shape.Size; i++)
            {
                Lanes4 next = image[i] / length;
                change += Lanes4.Abs(next - vector[i]);
                vector[i] = next;
            }
            for (int lane = 0; lane < Lanes4.Count; lane++)
            {
                if (Lane(&length, lane) == 0 || Lane(&change, lane) < Accuracy)
                    roots[lane] ??= Math.Sqrt(Lane(&length, lane));
            }
        }
        return roots;
    }

    private static Lanes4 Length(Lanes4* vector, int count)
    {
        Lanes4 squares = 0;
        for (int i = 0; i < count; i++)
            squares = Lanes4.Fma(vector[i], vector[i], squares);
        return Lanes4.Sqrt(squares);
    }
}
