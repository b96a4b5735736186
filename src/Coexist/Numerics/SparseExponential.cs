using System.Numerics;
using System.Runtime.CompilerServices;
using static Coexist.Numerics.LaneMath;

namespace Coexist.Numerics;

/// <summary>
/// Products with exp(tM) for four sparse matrices whose eigenvalues lie near the imaginary axis, by its Chebyshev
/// series: with r above the spectral radius, exp(tM)x = J₀(tr)u₀ + 2ΣJₖ(tr)uₖ, where u₀ = x, u₁ = Mx/r and
/// uₖ₊₁ = uₖ₋₁ + 2Muₖ/r. A matrix with two sides has its eigenvalues in pairs ±λ, and gets cosh(tM), the even terms.
/// </summary>
internal sealed unsafe class SparseExponential : IDisposable
{
    private const int RadiusSteps = 20;

    // The series loses digits for an eigenvalue near ±ir.
    private const double RadiusMargin = 1.05;

    // What a vector keeps of itself in a step towards the radius, so that no entry becomes 0.
    private const double Kept = 0.01;

    private readonly Arena arena = new();
    private readonly SparseShape shape;
    private readonly Lanes4* outward;
    private readonly Lanes4* back;
    private readonly Lanes4* even;
    private readonly Lanes4* odd;
    private readonly Lanes4* sum;
    private readonly Lanes4 radius;

    // Each lane's tr, and the coefficients of all, with zeros after a lane's last.
    private readonly double[] spans = new double[Lanes4.Count];
    private Lanes4[] coefficients = [];

    /// <param name="shape">Where the entries lie.</param>
    /// <param name="sources">The numbers that they are made of.</param>
    public SparseExponential(SparseShape shape, Lanes4* sources)
    {
        this.shape = shape;
        outward = arena.Take<Lanes4>(shape.Outward.Count);
        back = shape.HasTwoSides ? arena.Take<Lanes4>(shape.Back.Count) : outward;
        even = arena.Take<Lanes4>(shape.Size);
        odd = arena.Take<Lanes4>(shape.Outward.Rows);
        sum = arena.Take<Lanes4>(shape.Size);

        Fill(sources, factor: 1, withSigns: false);
        radius = RadiusMargin * RadiusBound();
        Fill(sources, 2 / radius, withSigns: true);
    }

    /// <summary>The multiply-adds of one call of <see cref="Times"/>, in each lane.</summary>
    public long Work => (long)coefficients.Length * (shape.Outward.Count + shape.Size);

    /// <summary>Sets each lane's t, as a multiple of 1/r.</summary>
    public void SetSpans(double[] lengths)
    {
        lengths.CopyTo(spans, 0);
        double[][] series = Array.ConvertAll(spans, Bessel.Series);
        Lanes4 Coefficient(int order) =>
            InLanes<Lanes4>(Array.ConvertAll(series, own => own.ElementAtOrDefault(order))) * (order == 0 ? 1 : 2);

        // The terms come in pairs after the first.
        int count = series.Max(own => own.Length) | 1;
        coefficients = [.. Enumerable.Range(0, count).Select(Coefficient)];
    }

    /// <summary>t × |Re λ| or t × Re λ, for the eigenvalue λ of M that gives this one of cosh(tM) or exp(tM).</summary>
    public double Exponent(Complex value) =>
        shape.HasTwoSides ? Math.Abs(Complex.Acos(value).Imaginary) : Math.Log(value.Magnitude);

    /// <summary>A lane's t.</summary>
    public double Time(int lane)
    {
        Lanes4 radii = radius;
        return spans[lane] / Lane(&radii, lane);
    }

    /// <summary>The product with a vector for each lane.</summary>
    public double[][] Times(double[][] vectors)
    {
        for (int lane = 0; lane < Lanes4.Count; lane++)
            WriteLane(even, lane, vectors[lane]);
        new Span<Lanes4>(sum, shape.Size).Clear();
        AddTerm(even, order: 0);

        shape.Outward.SetProduct(outward, even, odd);
        for (int i = 0; i < shape.Outward.Rows; i++)
            odd[i] *= 0.5;
        for (int order = 1; order < coefficients.Length; order += 2)
        {
            if (!shape.HasTwoSides)
                AddTerm(odd, order);
            shape.Back.AddProduct(back, odd, even);
            AddTerm(even, order + 1);
            shape.Outward.AddProduct(outward, even, odd);
        }

        double[][] products = new double[Lanes4.Count][];
        for (int lane = 0; lane < Lanes4.Count; lane++)
            products[lane] = ReadLane(sum, lane, shape.Size);
        return products;
    }

    public void Dispose() => arena.Dispose();

    private void Fill(Lanes4* sources, Lanes4 factor, bool withSigns)
    {
        shape.Outward.Fill(outward, sources, factor, withSigns);
        shape.Back.Fill(back, sources, factor, withSigns);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTerm(Lanes4* term, int order)
    {
        Lanes4 coefficient = coefficients[order];
        Lanes4* target = sum;
        for (int i = 0, size = shape.Size; i < size; i++)
            target[i] = Lanes4.Fma(coefficient, term[i], target[i]);
    }

    // For any positive x, the largest (|M|²x)ᵢ/xᵢ is at least the square of the spectral radius (Collatz and
    // Wielandt). Power steps bring it down towards that of |M|.
    private Lanes4 RadiusBound()
    {
        new Span<Lanes4>(even, shape.Size).Fill(1);
        Lanes4 square = 0;
        for (int step = 0; step < RadiusSteps; step++)
        {
            shape.Outward.SetProduct(outward, even, odd);
            shape.Back.SetProduct(back, odd, sum);
            square = Eigenvalues.NegligibleSquare;
            for (int i = 0; i < shape.Size; i++)
                square = Lanes4.Max(square, sum[i] / even[i]);
            for (int i = 0; i < shape.Size; i++)
                even[i] = (sum[i] / square) + (Kept * even[i]);
        }
        return Lanes4.Sqrt(square);
    }
}
