namespace Coexist.Numerics;

/// <summary>A dense matrix, stored by rows.</summary>
internal sealed class Matrix(int rows, int columns)
{
    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    public double[] Data { get; } = new double[(long)rows * columns];

    public ref double this[int row, int column] => ref Data[(row * Columns) + column];

    public static Matrix Of(int rows, int columns, Func<int, int, double> entry)
    {
        var matrix = new Matrix(rows, columns);
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
                matrix[i, j] = entry(i, j);
        }
        return matrix;
    }

    /// <summary>The matrix of a linear map.</summary>
    public static Matrix OfOperator(int size, Func<double[], double[]> multiply)
    {
        Matrix columns = Identity(size);
        for (int j = 0; j < size; j++)
            multiply(columns.Row(j).ToArray()).CopyTo(columns.Row(j));
        return columns.Transposed();
    }

    public static Matrix Identity(int size)
    {
        var matrix = new Matrix(size, size);
        for (int i = 0; i < size; i++)
            matrix[i, i] = 1;
        return matrix;
    }

    public Span<double> Row(int row) => Data.AsSpan(row * Columns, Columns);

    public Matrix Copy()
    {
        var copy = new Matrix(Rows, Columns);
        Data.CopyTo(copy.Data, 0);
        return copy;
    }

    public Matrix Transposed() => Of(Columns, Rows, (i, j) => this[j, i]);

    public Matrix Submatrix(IReadOnlyList<int> kept) => Of(kept.Count, kept.Count, (i, j) => this[kept[i], kept[j]]);

    public double[] RowLengths() => [.. Enumerable.Range(0, Rows).Select(row => Vectors.Norm(Row(row)))];

    public double LargestMagnitude()
    {
        double largest = 0;
        foreach (double value in Data)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    public void SwapRows(int first, int second)
    {
        Span<double> a = Row(first);
        Span<double> b = Row(second);
        for (int j = 0; j < a.Length; j++)
            (a[j], b[j]) = (b[j], a[j]);
    }

    public double[] Times(ReadOnlySpan<double> vector)
    {
        double[] result = new double[Rows];
        for (int i = 0; i < Rows; i++)
            result[i] = Vectors.Dot(Row(i), vector);
        return result;
    }

    public double[] TransposeTimes(ReadOnlySpan<double> vector)
    {
        double[] result = new double[Columns];
        for (int i = 0; i < Rows; i++)
            Vectors.AddScaled(result, vector[i], Row(i));
        return result;
    }

    public Matrix Times(Matrix right) => Product(right, right.Columns, right.Columns, 1);

    public Matrix TimesTranspose(Matrix right) => Product(right, right.Rows, 1, right.Columns);

    private unsafe Matrix Product(Matrix right, int width, int rowStride, int columnStride)
    {
        var result = new Matrix(Rows, width);
        fixed (
            double* a = Data,
                b = right.Data,
                c = result.Data
        )
        {
            MatrixProduct.Add(Rows, width, Columns, 1, new(a, Columns), new(b, rowStride, columnStride), new(c, width));
        }
        return result;
    }
}
