using System.Numerics;
using System.Runtime.CompilerServices;
using static Coexist.Numerics.LaneMath;

namespace Coexist.Numerics;

/// <summary>
/// Eigenvalues of several small matrices at once, one in each lane. It is the method of <see cref="Eigenvalues"/>
/// without balancing; each lane keeps its own active block, and gets the identity wherever a sweep passes outside it.
/// </summary>
internal sealed unsafe class LaneEigenvalues<T>
    where T : unmanaged, ILanes<T>
{
    private readonly int n;
    private readonly T* work;
    private readonly T* state;
    private readonly int* attempts;

    public LaneEigenvalues(int size, Arena arena)
    {
        n = size;
        Stride = (size + 1) | 1;
        Entries = arena.Take<T>((size + 1) * Stride);
        Values = arena.Take<Complex>(size * T.Count);
        work = arena.Take<T>(size);
        state = arena.Take<T>(6);
        attempts = arena.Take<int>(T.Count);
    }

    /// <summary>The matrices, by rows; <see cref="Solve"/> overwrites them.</summary>
    public T* Entries { get; }

    public int Stride { get; }

    /// <summary>The eigenvalues of lane 0, then those of lane 1, and so on.</summary>
    public Complex* Values { get; }

    /// <summary>The Frobenius norms of the matrices last solved.</summary>
    public T* Norms => state + 5;

    public void Clear() => new Span<T>(Entries, (n + 1) * Stride).Clear();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve()
    {
        T* a = Entries;
        T squares = 0;
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
                squares = T.Fma(a[(i * Stride) + j], a[(i * Stride) + j], squares);
        }
        *Norms = T.Sqrt(squares);
        ReduceToHessenberg();

        // state: the active block's last and first index, then the first column of the shifted matrix.
        state[0] = n - 1;
        work[0] = 0;
        new Span<int>(attempts, T.Count).Clear();
        T floor = *Norms * Eigenvalues.Epsilon;
        int high = n - 1;
        while (high >= 0)
        {
            for (int i = 1; i <= high; i++)
            {
                T* d = a + (i * (Stride + 1));
                d[-1] = T.Select(T.Abs(d[-1]) > floor, d[-1], 0);
                work[i] = T.Select(T.Equal(d[-1], 0), i, work[i - 1]);
            }
            (int low, high) = Deflate();
            if (high >= 0)
                Sweep(low, high);
        }
    }

    // Takes converged eigenvalues off each lane and prepares its next step. work[i] is the start of the block that
    // holds row i.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Low, int High) Deflate()
    {
        int lowest = n;
        int highest = -1;
        int w = T.Count;
        int down = Stride * w;
        for (int lane = 0; lane < w; lane++)
        {
            int high = (int)Lane(state, lane);
            int low = -1;
            Complex* values = Values + (lane * n);
            double* last = null;
            for (; high >= 0; high = low - 1, attempts[lane] = 0)
            {
                low = (int)Lane(work + high, lane);
                last = (double*)(Entries + (high * (Stride + 1))) + lane;
                if (low < high - 1)
                    break;
                if (low == high)
                    values[high] = *last;
                else
                    (values[low], values[high]) = Eigenvalues.OfPair(last[-down - w], last[-down], last[-w], *last);
            }
            Lane(state, lane) = high;
            Lane(state + 1, lane) = high < 0 ? n : low;
            if (high < 0)
                continue;
            if (attempts[lane] > Eigenvalues.MostAttempts)
                throw new CoexistException("The eigenvalues did not converge. Check the weights for extreme values.");
            var shifts = Eigenvalues.Shifts(
                last[-down - w],
                last[-down],
                last[-w],
                *last,
                last[-down - (2 * w)],
                attempts[lane]++
            );
            double* top = (double*)(Entries + (low * (Stride + 1))) + lane;
            double first = *top - shifts.First;
            double second = *top - shifts.Second;
            double below = top[down];
            Lane(state + 2, lane) = (first * second) - shifts.Product + (top[w] * below);
            Lane(state + 3, lane) = (top[down + w] - *top + first + second) * below;
            Lane(state + 4, lane) = top[(2 * down) + w] * below;
            lowest = Math.Min(lowest, low);
            highest = Math.Max(highest, high);
        }
        return (lowest, highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int low, int high)
    {
        nint stride = Stride;
        T lows = state[1];
        T highs = state[0];
        for (int k = low; k < high; k++)
        {
            T* r0 = Entries + (k * stride);
            T* r1 = r0 + stride;
            T* r2 = r1 + stride;
            T index = k;
            T starts = T.Equal(lows, index);
            T chasing = (lows < index) & (index < highs);
            T x = state[2] & starts;
            T y = state[3] & starts;
            T z = state[4] & starts;
            if (k > low)
            {
                x = x | (r0[k - 1] & chasing);
                y = y | (r1[k - 1] & chasing);
                z = z | (r2[k - 1] & chasing);
            }
            T squares = T.Fma(z, z, T.Fma(y, y, x * x));
            T live = squares > Eigenvalues.NegligibleSquare;
            T norm = T.Sqrt(squares) | (x & -0.0);
            T head = x + norm;
            T inverse = (-1 / (norm * head)) & live;
            T t0 = head * inverse;
            T t1 = y * inverse;
            T t2 = z * inverse;
            if (k > low)
            {
                r0[k - 1] = T.Select(chasing & live, -norm, r0[k - 1]);
                r1[k - 1] = 0;
                r2[k - 1] = 0;
            }
            for (nint j = k; j <= high; j++)
                Reflect(r0 + j, r1 + j, r2 + j, head, y, z, t0, t1, t2);
            for (
                T* row = Entries + (low * stride) + k, end = Entries + (Math.Min(high, k + 3) * stride) + k;
                row <= end;
                row += stride
            )
            {
                Reflect(row, row + 1, row + 2, head, y, z, t0, t1, t2);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reflect(T* first, T* second, T* third, T v0, T v1, T v2, T t0, T t1, T t2)
    {
        T p = *first;
        T q = *second;
        T r = *third;
        T sum = T.Fma(r, v2, T.Fma(q, v1, p * v0));
        *first = T.Fma(sum, t0, p);
        *second = T.Fma(sum, t1, q);
        *third = T.Fma(sum, t2, r);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceToHessenberg()
    {
        nint stride = Stride;
        T* v = work;
        for (int k = 1; k < n - 1; k++)
        {
            nint m = n - k;
            T* corner = Entries + (k * stride) + k;
            T squares = 0;
            for (nint i = 0; i < m; i++)
            {
                v[i] = corner[(i * stride) - 1];
                corner[(i * stride) - 1] = 0;
                squares = T.Fma(v[i], v[i], squares);
            }
            T norm = T.Sqrt(squares) | (v[0] & -0.0);
            corner[-1] = -norm;
            v[0] += norm;
            T factor = (-1 / (norm * v[0])) & (squares > Eigenvalues.NegligibleSquare);
            for (nint j = 0; j < m; j += 2)
                ReflectTwo(corner + j, corner + j + 1, stride, v, m, factor);
            for (nint i = 0; i < n; i += 2)
                ReflectTwo(Entries + (i * stride) + k, Entries + ((i + 1) * stride) + k, 1, v, m, factor);
        }
    }

    // Two lines at a time hide the latency of the sums; an odd one out is paired with the zero padding.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReflectTwo(T* first, T* second, nint step, T* v, nint count, T factor)
    {
        T p = 0;
        T q = 0;
        for (nint i = 0, at = 0; i < count; i++, at += step)
        {
            p = T.Fma(first[at], v[i], p);
            q = T.Fma(second[at], v[i], q);
        }
        p *= factor;
        q *= factor;
        for (nint i = 0, at = 0; i < count; i++, at += step)
        {
            first[at] = T.Fma(p, v[i], first[at]);
            second[at] = T.Fma(q, v[i], second[at]);
        }
    }
}
