using System.Numerics;

namespace Coexist.Numerics;

/// <summary>
/// The largest real part among the eigenvalues of each of four sparse matrices. Those of a web of feeding links lie in
/// a thin band along the imaginary axis, whose side Arnoldi's method finds last. But the rightmost eigenvalue of M is
/// the largest of exp(tM), which it finds first.
/// </summary>
internal sealed class RightmostEigenvalues
{
    // t is doubled from this until a product is so many times as long as its vector. Much more would cost digits.
    private const double FirstSpan = 8;
    private const double WantedGrowth = 12;

    // With a smaller t × Re λ, that growth was a passing one, and Re λ could be 0.
    private const double LeastExponent = 1;

    // The residual that is accepted, as a share of the eigenvalue.
    private const double Accuracy = 1e-12;

    private const int UsualSteps = 50;
    private const int MostSteps = 200;
    private const int FirstCheck = 16;
    private const int StepsBetweenChecks = 6;

    private readonly SparseExponential exponential;
    private readonly CancellationToken cancellation;
    private readonly double mostWork;
    private readonly double[][] starts;
    private readonly bool[] hasGrown = new bool[Lanes4.Count];

    /// <summary>Finds each matrix's t.</summary>
    /// <param name="exponential">The matrices.</param>
    /// <param name="size">The length of a vector.</param>
    /// <param name="mostWork">The multiply-adds in each lane above which the search is not worth starting.</param>
    /// <param name="cancellation">Stops the work.</param>
    public RightmostEigenvalues(
        SparseExponential exponential,
        int size,
        double mostWork,
        CancellationToken cancellation
    )
    {
        this.exponential = exponential;
        this.mostWork = mostWork;
        this.cancellation = cancellation;
        starts = [.. hasGrown.Select(_ => KrylovBasis.RandomStart(size))];
        ChooseSpans();
    }

    /// <summary>The multiply-adds that the search will take in each lane; null if it is not worth starting.</summary>
    public double? ExpectedWork => IsAffordable ? UsualSteps * (double)exponential.Work : null;

    private bool IsAffordable => UsualSteps * (double)exponential.Work <= mostWork;

    /// <summary>Null for a matrix whose real parts are too near 0 to be found in this way.</summary>
    public double?[] Find()
    {
        double?[] found = new double?[Lanes4.Count];
        KrylovBasis[] bases = Array.ConvertAll(starts, start => new KrylovBasis(start));
        List<int> open = IsAffordable ? [.. Enumerable.Range(0, Lanes4.Count)] : [];
        for (int step = 1; step <= MostSteps && open.Count > 0; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[][] products = exponential.Times(Array.ConvertAll(bases, basis => basis.Last));
            bool isCheck = step >= FirstCheck && (step - FirstCheck) % StepsBetweenChecks == 0;
            foreach (int lane in open.ToArray())
            {
                KrylovBasis basis = bases[lane];
                basis.Extend(products[lane]);
                if (!(isCheck || basis.IsExhausted) || SettledExponent(basis) is not { } exponent)
                    continue;
                open.Remove(lane);
                found[lane] = exponent >= LeastExponent ? exponent / exponential.Time(lane) : null;
            }
        }
        return found;
    }

    // Each product also brings a start nearer to the eigenvector that is sought.
    private void ChooseSpans()
    {
        double[] spans = Vectors.Filled(Lanes4.Count, FirstSpan);
        exponential.SetSpans(spans);
        Array.ForEach(starts, start => Vectors.Normalise(start));
        while (hasGrown.Contains(false) && IsAffordable)
        {
            cancellation.ThrowIfCancellationRequested();
            double[][] products = exponential.Times(starts);
            foreach (int lane in Enumerable.Range(0, Lanes4.Count).Where(lane => !hasGrown[lane]))
            {
                starts[lane] = products[lane];
                hasGrown[lane] = Vectors.Normalise(starts[lane]) >= WantedGrowth;
                spans[lane] *= hasGrown[lane] ? 1 : 2;
            }
            exponential.SetSpans(spans);
        }
    }

    private double? SettledExponent(KrylovBasis basis)
    {
        if (!double.IsFinite(basis.Scale))
            return 0;
        Complex best = basis.Estimates(cancellation).MaxBy(exponential.Exponent);
        double smallEnough = Accuracy * best.Magnitude;
        return basis.Residual(best, smallEnough) <= smallEnough ? exponential.Exponent(best) : null;
    }
}
