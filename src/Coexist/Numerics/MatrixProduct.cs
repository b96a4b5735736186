using System.Runtime.CompilerServices;

namespace Coexist.Numerics;

/// <summary>A part of a matrix in memory.</summary>
internal readonly unsafe struct Block(double* start, int rowStride, int columnStride = 1)
{
    public double* At(int row, int column) => start + ((long)row * rowStride) + ((long)column * columnStride);
}

/// <summary>
/// The blocked matrix product: packed panels of the right factor against a register tile (Goto and van de Geijn 2008).
/// </summary>
internal sealed unsafe class MatrixProduct(
    int rows,
    int columns,
    int depth,
    double scale,
    Block left,
    Block right,
    Block target
) : ILaneWork<bool>
{
    private const int PanelDepth = 128;

    /// <summary>target += scale × left × right. Only the right factor may have a column stride.</summary>
    public static void Add(int rows, int columns, int depth, double scale, Block left, Block right, Block target) =>
        Lanes.RunWidest(new MatrixProduct(rows, columns, depth, scale, left, right, target));

    /// <summary>Four rows times a panel that is four vectors wide, into sixteen vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Tile<T>(double* row0, double* row1, double* row2, double* row3, T* panel, int depth, T* tile)
        where T : unmanaged, ILanes<T>
    {
        T a0 = 0;
        T a1 = 0;
        T a2 = 0;
        T a3 = 0;
        T b0 = 0;
        T b1 = 0;
        T b2 = 0;
        T b3 = 0;
        T c0 = 0;
        T c1 = 0;
        T c2 = 0;
        T c3 = 0;
        T d0 = 0;
        T d1 = 0;
        T d2 = 0;
        T d3 = 0;
        for (nint k = 0; k < depth; k++, panel += 4)
        {
            T p0 = panel[0];
            T p1 = panel[1];
            T p2 = panel[2];
            T p3 = panel[3];
            T x = row0[k];
            a0 = T.Fma(x, p0, a0);
            a1 = T.Fma(x, p1, a1);
            a2 = T.Fma(x, p2, a2);
            a3 = T.Fma(x, p3, a3);
            x = row1[k];
            b0 = T.Fma(x, p0, b0);
            b1 = T.Fma(x, p1, b1);
            b2 = T.Fma(x, p2, b2);
            b3 = T.Fma(x, p3, b3);
            x = row2[k];
            c0 = T.Fma(x, p0, c0);
            c1 = T.Fma(x, p1, c1);
            c2 = T.Fma(x, p2, c2);
            c3 = T.Fma(x, p3, c3);
            x = row3[k];
            d0 = T.Fma(x, p0, d0);
            d1 = T.Fma(x, p1, d1);
            d2 = T.Fma(x, p2, d2);
            d3 = T.Fma(x, p3, d3);
        }
        tile[0] = a0;
        tile[1] = a1;
        tile[2] = a2;
        tile[3] = a3;
        tile[4] = b0;
        tile[5] = b1;
        tile[6] = b2;
        tile[7] = b3;
        tile[8] = c0;
        tile[9] = c1;
        tile[10] = c2;
        tile[11] = c3;
        tile[12] = d0;
        tile[13] = d1;
        tile[14] = d2;
        tile[15] = d3;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run<T>()
        where T : unmanaged, ILanes<T>
    {
        using var arena = new Arena();
        int width = 4 * T.Count;
        double* panel = (double*)arena.Take<T>((4 * Math.Min(depth, PanelDepth)) + 16);
        double* tile = panel + (width * Math.Min(depth, PanelDepth));
        for (int k = 0; k < depth; k += PanelDepth)
        {
            int deep = Math.Min(PanelDepth, depth - k);
            for (int j = 0; j < columns; j += width)
            {
                int wide = Math.Min(width, columns - j);
                for (int p = 0; p < deep; p++)
                {
                    for (int q = 0; q < wide; q++)
                        panel[(p * width) + q] = *right.At(k + p, j + q);
                }
                for (int i = 0, last = rows - 1; i < rows; i += 4)
                {
                    Tile(
                        left.At(i, k),
                        left.At(Math.Min(i + 1, last), k),
                        left.At(Math.Min(i + 2, last), k),
                        left.At(Math.Min(i + 3, last), k),
                        (T*)panel,
                        deep,
                        (T*)tile
                    );
                    for (int r = 0; r < Math.Min(4, rows - i); r++)
                        Vectors.AddScaled(target.At(i + r, j), scale, tile + (r * width), wide);
                }
            }
        }
        return true;
    }
}
