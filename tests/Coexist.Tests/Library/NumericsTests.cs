using System.Numerics;
using Coexist.Numerics;
using Coexist.Statistics;
using CsCheck;
using MathNet.Numerics;
using Dense = MathNet.Numerics.LinearAlgebra.Double.DenseMatrix;

namespace Coexist.Tests;

public class NumericsTests
{
    public static TheoryData<int> Sizes => [1, 2, 3, 4, 7, 16, 33, 70, 131];

    [Theory, MemberData(nameof(Sizes))]
    public void Products_solves_and_inverses_agree_with_MathNet(int n)
    {
        Matrix a = Normal(n, 1);
        Matrix b = Normal(n, 2);
        Expect.Close((Theirs(a) * Theirs(b)).ToRowMajorArray(), a.Times(b).Data, 1e-12);
        Expect.Close(Theirs(a).Inverse().ToRowMajorArray(), Lu.Factor(a).Inverse().Data, 1e-9);
        Matrix gram = a.TimesTranspose(a);
        double[] x = b.Row(0).ToArray();
        Expect.Close(x, Cholesky.Factor(gram.Copy()).Solve(gram.Times(x)), 1e-6);
    }

    [Theory, MemberData(nameof(Sizes))]
    public void Eigenvalues_agree_with_MathNet_even_when_scaled_over_nine_orders(int n)
    {
        Matrix a = Normal(n, 3);
        Complex[] expected = [.. Theirs(a).Evd().EigenValues];
        SameSpectrum(expected, Eigenvalues.Of(a));
        SameSpectrum(expected, Eigenvalues.Of(Matrix.Of(n, n, (i, j) => a[i, j] * Math.Pow(1e9, (i - j) / (double)n))));
    }

    [Fact]
    public void A_cyclic_shift_has_the_roots_of_unity() =>
        SameSpectrum(
            [.. Enumerable.Range(0, 12).Select(k => Complex.FromPolarCoordinates(1, k * Math.PI / 6))],
            Eigenvalues.Of(Matrix.Of(12, 12, (i, j) => (i + 1) % 12 == j ? 1 : 0))
        );

    [Fact]
    public void Eigenvalues_in_lanes_agree_with_MathNet_at_every_width()
    {
        foreach (int n in new[] { 1, 2, 3, 6, 21 })
        {
            InLanes<Lanes2>(n);
            InLanes<Lanes4>(n);
            InLanes<Lanes8>(n);
        }
    }

    [Fact]
    public void A_singular_matrix_has_no_factors()
    {
        Matrix ones = Matrix.Of(3, 3, (_, _) => 1);
        Assert.Null(Lu.Factor(ones));
        Assert.Null(Cholesky.Factor(ones));
    }

    [Fact]
    public void Normal_tails_keep_their_relative_accuracy() =>
        Gen.Double[-24, 4]
            .Holds(
                x =>
                {
                    Expect.Close(Math.Log(SpecialFunctions.Erfc(-x / Math.Sqrt(2)) / 2), NormalTails.LogCdf(x), 1e-12);
                    Expect.Close(x, NormalTails.Quantile(Math.Exp(NormalTails.LogCdf(x))), 1e-10);
                },
                300
            );

    [Fact]
    public void The_far_tail_follows_its_asymptotic_series() =>
        Expect.Close(-500_000 - Math.Log(1000 * Math.Sqrt(2 * Math.PI)) - 1e-6, NormalTails.LogCdf(-1000), 1e-15);

    [Fact]
    public void Streams_depend_on_seed_purpose_and_index_alone()
    {
        RandomStream[] streams = [new(1, "a"), new(1, "a"), new(2, "a"), new(1, "b"), new(1, "a", 1)];
        ulong[] first = Array.ConvertAll(streams, stream => stream.NextBits());
        Assert.Equal(first[0], first[1]);
        Assert.Equal(4, first.Distinct().Count());
    }

    [Fact]
    public void Discrete_draws_have_their_known_means_and_variances()
    {
        var random = new RandomStream(1, "test");
        void Check(double mean, double variance, Func<int> draw)
        {
            Moments moments = Moments.Of(Enumerable.Range(0, 20_000).Select(_ => (double)draw()));
            Expect.SameMean(mean, 0, 1, moments.Summary);
            Expect.Close(1, moments.Variance / variance, 0.05);
        }
        Check(300, 210, () => DiscreteDraws.Binomial(1000, 0.3, random));
        Check(12, 40 * 0.3 * 0.7 * 60 / 99, () => DiscreteDraws.Hypergeometric(100, 30, 40, random));
    }

    private static Matrix Normal(int n, int seed)
    {
        var random = new RandomStream(seed, "test");
        return Matrix.Of(n, n, (_, _) => random.NextNormal());
    }

    private static Dense Theirs(Matrix matrix) => Dense.Create(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j]);

    private static void SameSpectrum(Complex[] expected, Complex[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        foreach (Complex value in expected)
            Expect.Within(0, actual.Min(other => (other - value).Magnitude), 1e-9);
    }

    private static unsafe void InLanes<T>(int n)
        where T : unmanaged, ILanes<T>
    {
        using var arena = new Arena();
        var solver = new LaneEigenvalues<T>(n, arena);
        Matrix[] matrices = [.. Enumerable.Range(0, T.Count).Select(lane => Normal(n, lane))];
        for (int lane = 0; lane < T.Count; lane++)
        {
            for (int at = 0; at < n * n; at++)
                LaneMath.Lane(solver.Entries + (at / n * solver.Stride) + (at % n), lane) = matrices[lane].Data[at];
        }
        solver.Solve();
        for (int lane = 0; lane < T.Count; lane++)
        {
            SameSpectrum(
                [.. Theirs(matrices[lane]).Evd().EigenValues],
                new Span<Complex>(solver.Values + (lane * n), n).ToArray()
            );
        }
    }
}
