using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Coexist.Numerics;

/// <summary>
/// Eigenvalues of a general real matrix, without vectors: balancing, Householder reduction to Hessenberg form, and
/// Francis's double-shift QR steps on the active block only (Golub and Van Loan 2013, §7.4–7.5).
/// </summary>
internal static unsafe class Eigenvalues
{
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>A reflection is skipped below this squared length, where it would underflow.</summary>
    public const double NegligibleSquare = 1e-280;

    /// <summary>The steps allowed for one eigenvalue.</summary>
    public const int MostAttempts = 600;

    private const int AttemptsPerUnusualShift = 10;
    private const int AttemptsBeforeSlack = 12;

    // Balancing passes over an empty row or column, and over a scaling that leaves more than this share of the size.
    private const double NegligibleSize = 1e-150;
    private const double WorthwhileShare = 0.95;

    public static Complex[] Of(Matrix matrix, CancellationToken cancellation = default)
    {
        // An odd number of cache lines per row keeps a column from falling into one cache set.
        int n = matrix.Rows;
        int stride = 8 * (((n + 15) / 8) | 1);
        using var arena = new Arena();
        double* a = arena.Take<double>((long)(n + 1) * stride);
        double largest = matrix.LargestMagnitude();
        double unit = largest > 0 ? Math.ScaleB(1, Math.ILogB(largest)) : 1;
        for (int i = 0; i < n; i++)
            Vectors.AddScaled(new Span<double>(a + (i * stride), n), 1 / unit, matrix.Row(i));
        Balance(a, n, stride);
        ReduceToHessenberg(a, n, stride, arena.Take<double>(n), arena.Take<double>(n), cancellation);
        return [.. Iterate(a, n, stride, cancellation).Select(value => value * unit)];
    }

    /// <summary>The two eigenvalues of [a b; c d], the larger in magnitude computed without cancellation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Complex, Complex) OfPair(double a, double b, double c, double d)
    {
        double half = (a - d) / 2;
        double product = b * c;
        double discriminant = (half * half) + product;
        double root = Math.Sqrt(Math.Abs(discriminant));
        if (discriminant < 0)
            return (new(d + half, root), new(d + half, -root));
        double far = half + Math.CopySign(root, half);
        return (d + far, far == 0 ? d : d - (product / far));
    }

    /// <summary>
    /// The shifts of the next step, as the diagonal and the off-diagonal product of a 2 × 2 block; unusual ones break a
    /// stall.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double First, double Second, double Product) Shifts(
        double a,
        double b,
        double c,
        double d,
        double above,
        int attempt
    )
    {
        if ((attempt + 1) % AttemptsPerUnusualShift != 0)
            return (a, d, b * c);
        double size = Math.Abs(c) + Math.Abs(above);
        double centre = d + (0.75 * size);
        return (centre, centre, -0.4375 * size * size);
    }

    // Powers of two change no digit, and bring each row and its column to a like size.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Balance(double* a, int n, int stride)
    {
        bool changed = true;
        while (changed)
        {
            changed = false;
            for (int i = 0; i < n; i++)
            {
                double row = 0;
                double column = 0;
                for (int j = 0; j < n; j++)
                {
                    if (j == i)
                        continue;
                    row += Math.Abs(a[(i * stride) + j]);
                    column += Math.Abs(a[(j * stride) + i]);
                }
                if (row < NegligibleSize || column < NegligibleSize)
                    continue;
                double factor = Math.ScaleB(1, (Math.ILogB(row) - Math.ILogB(column)) / 2);
                if ((column * factor) + (row / factor) >= WorthwhileShare * (row + column))
                    continue;
                changed = true;
                for (int j = 0; j < n; j++)
                {
                    a[(i * stride) + j] /= factor;
                    a[(j * stride) + i] *= factor;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReduceToHessenberg(
        double* a,
        int n,
        int stride,
        double* v,
        double* w,
        CancellationToken cancellation
    )
    {
        for (int k = 1; k < n - 1; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            int m = n - k;
            double* corner = a + (k * stride) + k;
            for (int i = 0; i < m; i++)
            {
                v[i] = corner[(i * stride) - 1];
                w[i] = 0;
                corner[(i * stride) - 1] = 0;
            }
            double below = Vectors.Dot(v + 1, v + 1, m - 1);
            double norm = Math.CopySign(Math.Sqrt(below + (v[0] * v[0])), v[0]);
            corner[-1] = below < NegligibleSquare ? v[0] : -norm;
            if (below < NegligibleSquare)
                continue;
            v[0] += norm;
            double factor = -1 / (norm * v[0]);
            for (int i = 0; i < m; i++)
                Vectors.AddScaled(w, v[i], corner + (i * stride), m);
            for (int i = 0; i < n; i++)
            {
                double* row = a + (i * stride) + k;
                if (i >= k)
                    Vectors.AddScaled(row, factor * v[i - k], w, m);
                Vectors.AddScaled(row, factor * Vectors.Dot(row, v, m), v, m);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Complex[] Iterate(double* a, int n, int stride, CancellationToken cancellation)
    {
        var values = new Complex[n];
        double squares = 0;
        for (int i = 0; i < n; i++)
            squares += Vectors.Dot(a + (i * stride), a + (i * stride), n);
        double floor = Epsilon * Math.Sqrt(squares) / Math.Max(n, 1);
        int high = n - 1;
        int attempt = 0;
        while (high >= 0)
        {
            // Clusters of equal eigenvalues can stall just above the usual test; then rounding of the whole matrix's
            // size is allowed.
            double slack = attempt < AttemptsBeforeSlack ? floor : floor * n * (attempt / AttemptsBeforeSlack);
            int low = high;
            for (double* d = a + (low * (stride + 1)); low > 0; low--, d -= stride + 1)
            {
                if (Math.Abs(d[-1]) > Math.Max(slack, Epsilon * (Math.Abs(d[0]) + Math.Abs(d[-stride - 1]))))
                    continue;
                d[-1] = 0;
                break;
            }
            double* last = a + (high * (stride + 1));
            if (low >= high - 1)
            {
                if (low == high)
                    values[high] = *last;
                else
                    (values[low], values[high]) = OfPair(last[-stride - 1], last[-stride], last[-1], *last);
                high = low - 1;
                attempt = 0;
                continue;
            }
            cancellation.ThrowIfCancellationRequested();
            if (attempt > MostAttempts)
                throw new CoexistException("The eigenvalues did not converge. Check the matrix for extreme values.");
            var shifts = Shifts(last[-stride - 1], last[-stride], last[-1], *last, last[-stride - 2], attempt);
            Sweep(a, stride, low, high, shifts);
            attempt++;
        }
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(
        double* a,
        nint stride,
        int low,
        int high,
        (double First, double Second, double Product) shifts
    )
    {
        double* top = a + (low * (stride + 1));
        double first = *top - shifts.First;
        double second = *top - shifts.Second;
        double x = (((first * second) - shifts.Product) / top[stride]) + top[1];
        double y = top[stride + 1] - *top + first + second;
        double z = top[(2 * stride) + 1];
        for (int k = low; k < high; k++)
        {
            // On the last step z is zero, so the third row and column are rewritten unchanged.
            double* r0 = a + (k * stride);
            double* r1 = r0 + stride;
            double* r2 = r1 + stride;
            if (k > low)
            {
                x = r0[k - 1];
                y = r1[k - 1];
                z = k + 1 < high ? r2[k - 1] : 0;
            }
            double norm = Math.CopySign(Math.Sqrt((x * x) + (y * y) + (z * z)), x);
            if (norm == 0)
                continue;
            if (k > low)
            {
                r0[k - 1] = -norm;
                r1[k - 1] = 0;
                r2[k - 1] = 0;
            }
            var reflection = new Reflection(x, y, z, norm);
            reflection.MixRows(r0, stride, k, high);
            reflection.MixColumns(a + (low * stride) + k, a + (Math.Min(high, k + 3) * stride) + k, stride);
        }
    }

    /// <summary>I + t vᵀ with v = (1, v₁, v₂): the reflection that turns (x, y, z) into (−norm, 0, 0).</summary>
    private readonly struct Reflection
    {
        private readonly double v1;
        private readonly double v2;
        private readonly double t0;
        private readonly double t1;
        private readonly double t2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Reflection(double x, double y, double z, double norm)
        {
            v1 = y / (x + norm);
            v2 = z / (x + norm);
            t0 = -(x + norm) / norm;
            t1 = t0 * v1;
            t2 = t0 * v2;
        }

        // Running past the active block touches only padding and entries that no eigenvalue depends on.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void MixRows(double* r0, nint stride, int firstColumn, int lastColumn)
        {
            double* r1 = r0 + stride;
            double* r2 = r1 + stride;
            for (nint j = firstColumn; j <= lastColumn; j += Vector256<double>.Count)
            {
                Vector256<double> p = Vector256.Load(r0 + j);
                Vector256<double> q = Vector256.Load(r1 + j);
                Vector256<double> r = Vector256.Load(r2 + j);
                Vector256<double> sum = p + (q * v1) + (r * v2);
                (p + (sum * t0)).Store(r0 + j);
                (q + (sum * t1)).Store(r1 + j);
                (r + (sum * t2)).Store(r2 + j);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void MixColumns(double* firstRow, double* lastRow, nint stride)
        {
            Vector128<double> pair = Vector128.Create(t0, t1);
            for (double* row = firstRow; row <= lastRow; row += stride)
            {
                double third = row[2];
                double sum = double.MultiplyAddEstimate(third, v2, double.MultiplyAddEstimate(row[1], v1, row[0]));
                Vector128.MultiplyAddEstimate(pair, Vector128.Create(sum), Vector128.Load(row)).Store(row);
                row[2] = double.MultiplyAddEstimate(sum, t2, third);
            }
        }
    }
}
