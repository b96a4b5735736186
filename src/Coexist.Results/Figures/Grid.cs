namespace Coexist.Results.Figures;

/// <summary>Cells on an evenly spaced grid, known by their centres.</summary>
internal sealed class Grid((double X, double Y)[] centres)
{
    private readonly double[] xs = [.. centres.Select(centre => centre.X).Distinct().Order()];
    private readonly double[] ys = [.. centres.Select(centre => centre.Y).Distinct().Order()];

    public (double Left, double Right, double Bottom, double Top) Cell((double X, double Y) centre) =>
        (centre.X - Half(xs), centre.X + Half(xs), centre.Y - Half(ys), centre.Y + Half(ys));

    /// <summary>The edges between cells inside a region and their neighbours outside it.</summary>
    public IEnumerable<(double, double, double, double)> Boundary(IEnumerable<(double X, double Y)> region)
    {
        HashSet<(double, double)> inside = [.. region];
        bool IsInside(int i, int j) => inside.Contains((xs[i], ys[j]));
        for (int i = 0; i < xs.Length; i++)
        {
            for (int j = 0; j < ys.Length; j++)
            {
                var (left, right, bottom, top) = Cell((xs[i], ys[j]));
                if (i > 0 && IsInside(i, j) != IsInside(i - 1, j))
                    yield return (left, bottom, left, top);
                if (j > 0 && IsInside(i, j) != IsInside(i, j - 1))
                    yield return (left, bottom, right, bottom);
            }
        }
    }

    public Panel Panel(string xLabel, string yLabel, Mark[] marks) =>
        new(xLabel, yLabel, marks)
        {
            XRange = (xs[0] - Half(xs), xs[^1] + Half(xs)),
            YRange = (ys[0] - Half(ys), ys[^1] + Half(ys)),
        };

    private static double Half(double[] values) =>
        values.Length > 1 ? (values[^1] - values[0]) / (values.Length - 1) / 2 : 0.5;
}
