using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// Li and Harte's own N_T = 1 − Σu²/(0.04145 RC). The matrix is packed by degree, and keeps one of its full rows and
/// one of its full columns. The isocline xᵖ + yᵖ = 1 runs between the centres of the corner cells, and u is an
/// unexpected cell's distance from it along the diagonal, as a share of that diagonal.
/// </summary>
internal static class TrimmedTemperature
{
    public static readonly Measure Measure = new("trimmed_temperature_nestedness", web =>
        Nestedness(web.Links, Temperature.Pack(web.Links))
    )
    {
        Label = "Trimmed N_T",
        Noun = "Nestedness by trimmed temperature",
        Scale = "at most 1",
        Meaning = "1 − temperature / 100, packed by degree and without repeated full rows and columns",
        Source = Source.LiHarte,
        Undefined = "a matrix without gaps, or with one species in a guild, has no isocline",
    };

    /// <summary>With species of equal degree in their present order.</summary>
    public static double? Nestedness(Incidence web) => Nestedness(web, [.. Enumerable.Range(0, web.Size)]);

    // Species of equal degree go by their places in the order, which has the rows first.
    private static double? Nestedness(Incidence web, int[] order)
    {
        int[] rows = Trimmed(web, order[..web.Rows], full: web.Columns);
        int[] columns = Trimmed(web, order[web.Rows..], full: web.Rows);
        if (rows.Length < 2 || columns.Length < 2)
            return null;

        bool IsLinked(int i, int j) => web.Has(rows[i], columns[j] - web.Rows);
        double cells = (double)rows.Length * columns.Length;
        int droppedColumns = web.Columns - columns.Length;
        double fill = rows.Sum(row => web.Degrees[row] - droppedColumns) / cells;
        var isocline = new Isocline(rows.Length, columns.Length, fill);
        double sum = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < columns.Length; j++)
            {
                if (IsLinked(i, j) != isocline.ExpectsLink(i, j))
                    sum += Math.Pow(isocline.Distance(i, j), 2);
            }
        }
        return 1 - (sum / cells / Temperature.GreatestUnexpectedness);
    }

    private static int[] Trimmed(Incidence web, int[] guild, int full)
    {
        int repeated = Math.Max(0, guild.Count(species => web.Degrees[species] == full) - 1);
        return [.. guild.OrderByDescending(species => web.Degrees[species]).Skip(repeated)];
    }

    private sealed class Isocline
    {
        private readonly int rows;
        private readonly int columns;
        private readonly double power;
        private readonly double[] rowPowers;
        private readonly double[] columnPowers;

        public Isocline(int rows, int columns, double fill)
        {
            this.rows = rows;
            this.columns = columns;
            power = PowerFor(fill, inner: (1 - (1.0 / rows)) * (1 - (1.0 / columns)));
            double[] Powers(int count) =>
                [.. Enumerable.Range(0, count).Select(place => Math.Pow(place / (count - 1.0), power))];
            rowPowers = Powers(rows);
            columnPowers = Powers(columns);
        }

        public bool ExpectsLink(int row, int column) => rowPowers[row] + columnPowers[column] <= 1;

        /// <summary>u = |t|/(1 − |x − y|), where the cell's centre moved by (t, t) lies on the isocline.</summary>
        public double Distance(int row, int column)
        {
            double x = (column + 0.5) / columns;
            double y = (row + 0.5) / rows;
            return Math.Abs(Shift((double)column / columns, (double)row / rows)) / (1 - Math.Abs(x - y));
        }

        // The fill under the isocline is (1 − a)/2 + aΓ(1 + 1/p)²/Γ(1 + 2/p), where a is the area between the centres.
        private static double PowerFor(double fill, double inner)
        {
            double quadrant = (fill - ((1 - inner) / 2)) / inner;
            if (quadrant >= 1)
                return double.PositiveInfinity;
            bool IsTooLarge(double logPower) => Math.Exp(Superellipse.LogArea(logPower)) > quadrant;
            return Math.Exp(Roots.Bisect(IsTooLarge, low: -6, high: 20, steps: 50));
        }

        // Solves ((x + t)/width)ᵖ + ((y + t)/height)ᵖ = 1, with x and y measured from the first cell's centre.
        private double Shift(double x, double y)
        {
            const int MostSteps = 100;
            const double Accuracy = 1e-12;
            double width = 1 - (1.0 / columns);
            double height = 1 - (1.0 / rows);
            double low = -Math.Min(x, y);
            double high = Math.Min(width - x, height - y);
            if (double.IsPositiveInfinity(power))
                return high;

            // Newton's method, with a halving wherever it would leave the bracket.
            double t = high;
            for (int step = 0; step < MostSteps && high - low > Accuracy; step++)
            {
                double across = Math.Pow((x + t) / width, power);
                double down = Math.Pow((y + t) / height, power);
                double excess = across + down - 1;
                (low, high) = excess > 0 ? (low, t) : (t, high);
                double next = t - (excess / (power * ((across / (x + t)) + (down / (y + t)))));
                if (Math.Abs(next - t) < Accuracy)
                    return next;
                t = next > low && next < high ? next : (low + high) / 2;
            }
            return t;
        }
    }
}
