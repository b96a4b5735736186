using System.Numerics;
using Coexist.Numerics;
using CsCheck;
using static Coexist.Tests.NumericsCases;

namespace Coexist.Tests;

public class EigenvaluesTests
{
    public static TheoryData<int> Sizes => [1, 2, 3, 4, 7, 16, 33, 70, 131];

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
