using System.Numerics;
using System.Runtime.CompilerServices;
using Coexist.Numerics;
using Coexist.Statistics;
using static Coexist.Numerics.LaneMath;

namespace Coexist.Communities;

/// <summary>
/// The largest real part among the eigenvalues of community matrices with random strengths and no diagonal, one matrix
/// in each vector lane. A link from i to j has two strengths: the consumer's gain Mⱼᵢ, and the resource's gain or loss
/// Mᵢⱼ. In a bipartite web M = [0 ±A; Bᵀ 0], whose eigenvalues are the roots of ±those of ABᵀ, formed on the smaller
/// guild. A large web's are found from its sparse links, where that costs less than all eigenvalues.
/// </summary>
internal abstract unsafe class RandomSpectra
{
    private const int MostSpecies = 1500;
    private const double RelativeRounding = 1e-14;

    private const int LargestInLanes = 120;

    // The work of a command's usual draws, where that of a dense matrix is the cube of its size. It takes about a minute
    // on two cores.
    private const double WorkToSpend = 1e11;
    private const int FewestDraws = 10;

    // A sparse multiply-add in four lanes takes half of such a unit, so each draw pays an eighth.
    private const double SparseStepsPerUnit = 8;

    private readonly Link[] links;
    private readonly NetworkKind kind;
    private readonly int size;

    // In a bipartite web: for each species of the larger guild, its links and their ends in the smaller.
    private readonly (int Link, int End)[][] stars = [];
    private readonly Lazy<SparseShape> shape;

    /// <param name="links">The links, with the rows of a bipartite web numbered first.</param>
    /// <param name="kind">The signs.</param>
    /// <param name="rows">The number of rows; not used for a food web.</param>
    /// <param name="species">The number of species.</param>
    protected RandomSpectra(Link[] links, NetworkKind kind, int rows, int species)
    {
        this.links = links;
        this.kind = kind;
        size = kind == NetworkKind.FoodWeb ? species : Math.Min(rows, species - rows);
        shape = new(() => kind == NetworkKind.FoodWeb ? OfFoodWeb() : OfTwoGuilds());
        if (kind != NetworkKind.Mutualistic)
        {
            Guard.Size(
                size,
                MostSpecies,
                "The leading eigenvalue",
                kind == NetworkKind.FoodWeb ? "species" : "species in the smaller guild"
            );
        }
        if (kind == NetworkKind.FoodWeb)
            return;
        bool rowsAreFewer = size == rows;
        stars =
        [
            .. links
                .Index()
                .GroupBy(
                    link => rowsAreFewer ? link.Item.To : link.Item.From,
                    link => (link.Index, rowsAreFewer ? link.Item.From : link.Item.To - rows)
                )
                .Select(star => star.ToArray()),
        ];
    }

    protected int LinkCount => links.Length;

    /// <summary>False where <see cref="ValueOf"/> gives something else, which needs all eigenvalues.</summary>
    protected virtual bool SeeksLeading => true;

    private double DenseWork => Math.Pow(size, 3);

    /// <summary>The draws that are wanted, or a round number of fewer if those would take much over a minute.</summary>
    public int AffordableDraws(int wanted, Execution run)
    {
        if (kind == NetworkKind.Mutualistic || wanted * DenseWork <= WorkToSpend)
            return wanted;

        using var arena = new Arena();
        Lanes4* strengths = arena.Take<Lanes4>(2 * links.Length);
        DrawStrengths(strengths, new(0, "strengths on trial"));
        using var exponential = new SparseExponential(shape.Value, strengths);
        double work = Search(exponential, run.Cancellation).ExpectedWork / SparseStepsPerUnit ?? DenseWork;
        int[] round = [wanted, 500, 200, 100, 50, 20];
        return round.FirstOrDefault(
            draws => draws <= wanted && draws * work <= WorkToSpend,
            Math.Min(wanted, FewestDraws)
        );
    }

    /// <summary>The leading real part over the draws, and how many of them are positive.</summary>
    public (Summary Leading, long Positive) Summarise(int draws, Execution run)
    {
        Guard.Positive(draws);

        // The larger the matrices, the fewer share a stream and a thread.
        int batch = size switch
        {
            > LargestInLanes => Lanes4.Count,
            > 20 => 64,
            _ => 512,
        };
        (Moments Moments, long Positive) OfBatch(int index)
        {
            int count = Math.Min(batch, draws - (index * batch));
            double[] values = Draw(count, run.Stream("strengths", index), run.Cancellation);
            return (Moments.Of(values), values.Count(value => value > 0));
        }

        var parts = run.Map("Drawing strengths", (int)(((long)draws + batch - 1) / batch), OfBatch);
        return (Moments.Merged(parts.Select(part => part.Moments)).Summary, parts.Sum(part => part.Positive));
    }

    /// <summary>
    /// Each draw takes 2L uniform numbers from the stream: the resources' strengths, and then the consumers'.
    /// </summary>
    public double[] Draw(int count, RandomStream random, CancellationToken cancellation) =>
        size > LargestInLanes
            ? OfLarge(count, random, cancellation)
            : Lanes.RunWidest(new Batch(this, count, random, cancellation));

    /// <summary>Turns 2L standard normal numbers into positive strengths.</summary>
    protected abstract void Shape<T>(T* strengths)
        where T : unmanaged, ILanes<T>;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Leading<T>(int count, RandomStream random, CancellationToken cancellation)
        where T : unmanaged, ILanes<T>
    {
        using var arena = new Arena();
        double[] leading = new double[count];
        T* strengths = arena.Take<T>(2 * links.Length);
        var solver = new LaneEigenvalues<T>(size, arena);
        for (int first = 0; first < count; first += T.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            DrawStrengths(strengths, random);
            solver.Clear();
            Assemble(strengths, solver.Entries, solver.Stride);
            solver.Solve();
            for (int lane = 0; lane < Math.Min(T.Count, count - first); lane++)
                leading[first + lane] = ValueOf(new(solver.Values + (lane * size), size), Lane(solver.Norms, lane));
        }
        return leading;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawStrengths<T>(T* strengths, RandomStream random)
        where T : unmanaged, ILanes<T>
    {
        for (int lane = 0; lane < T.Count; lane++)
            random.Fill((double*)strengths + lane, 2 * links.Length, T.Count);
        NormalTails.ToNormal(strengths, 2 * links.Length);
        Shape(strengths);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble<T>(T* strengths, T* matrix, nint stride)
        where T : unmanaged, ILanes<T>
    {
        T* gains = strengths + links.Length;
        for (int k = 0; k < links.Length && kind == NetworkKind.FoodWeb; k++)
        {
            matrix[(links[k].From * stride) + links[k].To] -= strengths[k];
            matrix[(links[k].To * stride) + links[k].From] += gains[k];
        }
        foreach (var star in stars)
        {
            foreach (var (link, end) in star)
            {
                T* row = matrix + (end * stride);
                T strength = strengths[link];
                foreach (var other in star)
                    row[other.End] = T.Fma(strength, gains[other.Link], row[other.End]);
            }
        }
    }

    private double[] OfLarge(int count, RandomStream random, CancellationToken cancellation)
    {
        using var arena = new Arena();
        double[] leading = new double[count];
        Lanes4* strengths = arena.Take<Lanes4>(2 * links.Length);
        for (int first = 0; first < count; first += Lanes4.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            DrawStrengths(strengths, random);
            double?[] found = SeeksLeading ? FromLinks(strengths, cancellation) : new double?[Lanes4.Count];
            for (int lane = 0; lane < Math.Min(Lanes4.Count, count - first); lane++)
                leading[first + lane] = found[lane]
                    ?? FromAllEigenvalues(ReadLane(strengths, lane, 2 * links.Length), cancellation);
        }
        return leading;
    }

    private double?[] FromLinks(Lanes4* strengths, CancellationToken cancellation)
    {
        if (kind == NetworkKind.Mutualistic)
            return PerronRoots.Of(shape.Value, strengths);
        using var exponential = new SparseExponential(shape.Value, strengths);
        return Search(exponential, cancellation).Find();
    }

    private RightmostEigenvalues Search(SparseExponential exponential, CancellationToken cancellation) =>
        new(exponential, size, mostWork: SparseStepsPerUnit * DenseWork, cancellation);

    private double FromAllEigenvalues(double[] strengths, CancellationToken cancellation)
    {
        var matrix = new Matrix(size, size);
        fixed (
            double* own = strengths,
                entries = matrix.Data
        )
        {
            Assemble((Lanes1*)own, (Lanes1*)entries, size);
        }
        return ValueOf(Eigenvalues.Of(matrix, cancellation), Vectors.Norm(matrix.Data));
    }

    private SparseShape OfFoodWeb()
    {
        IEnumerable<SparseEntry> losses = links.Select(
            (link, k) => new SparseEntry(link.From, link.To, k, IsNegative: true)
        );
        IEnumerable<SparseEntry> gains = links.Select(
            (link, k) => new SparseEntry(link.To, link.From, links.Length + k, IsNegative: false)
        );
        var pattern = new SparsePattern(size, [.. losses, .. gains]);
        return new(pattern, pattern);
    }

    // Bᵀ and ±A, with the smaller guild as A's rows.
    private SparseShape OfTwoGuilds()
    {
        var rays = stars
            .SelectMany((star, centre) => star.Select(ray => (Centre: centre, ray.Link, ray.End)))
            .ToArray();
        bool isHarm = kind == NetworkKind.Antagonistic;
        return new(
            new(
                stars.Length,
                rays.Select(ray => new SparseEntry(ray.Centre, ray.End, links.Length + ray.Link, IsNegative: false))
            ),
            new(size, rays.Select(ray => new SparseEntry(ray.End, ray.Centre, ray.Link, isHarm)))
        );
    }

    /// <summary>
    /// A draw's value, from the eigenvalues and norm of its matrix: the largest real part of M. An eigenvalue within
    /// rounding of the neutral ones counts as neutral, since a root would magnify the rounding.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected virtual double ValueOf(ReadOnlySpan<Complex> values, double norm)
    {
        double rounding = RelativeRounding * size * norm;
        double most = 0;
        foreach (Complex value in values)
        {
            double real = kind == NetworkKind.Antagonistic ? -value.Real : value.Real;
            double imaginary = Math.Abs(value.Imaginary);
            if (kind == NetworkKind.FoodWeb)
                most = Math.Max(most, real > rounding ? real * real : 0);
            else if (real > rounding || imaginary > rounding)
            {
                // The square of the real part of √(real + i × imaginary), without cancellation.
                double sum = Math.Sqrt((real * real) + (imaginary * imaginary)) + Math.Abs(real);
                most = Math.Max(most, real >= 0 ? sum / 2 : imaginary * imaginary / (2 * sum));
            }
        }
        return Math.Sqrt(most);
    }

    private sealed class Batch(RandomSpectra spectra, int count, RandomStream random, CancellationToken cancellation)
        : ILaneWork<double[]>
    {
        public double[] Run<T>()
            where T : unmanaged, ILanes<T> => spectra.Leading<T>(count, random, cancellation);
    }
}
