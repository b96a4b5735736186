using System.Numerics;
using Coexist.Communities;
using Coexist.Numerics;
using CsCheck;
using MathNet.Numerics;

namespace Coexist.Tests;

/// <summary>The sparse searches for a leading eigenvalue, against all eigenvalues of the same matrices.</summary>
public class LargeSpectraTests
{
    [Theory, InlineData(1), InlineData(8), InlineData(64)]
    public void The_series_of_Bessel_functions_is_MathNets(double z)
    {
        double[] series = Bessel.Series(z);
        Assert.All(series.Index(), term => Assert.Equal(SpecialFunctions.BesselJ(term.Index, z), term.Item, 1e-13));
        Assert.InRange(SpecialFunctions.BesselJ(series.Length, z), 0, 1e-18);
    }

    [Fact]
    public void Every_kind_of_large_web_has_the_leading_eigenvalue_of_its_dense_matrix()
    {
        NetworkKind[] kinds = [NetworkKind.FoodWeb, NetworkKind.Antagonistic, NetworkKind.Mutualistic];
        void Check((int Seed, double LinksPerSpecies, double Spread) web)
        {
            NetworkKind kind = kinds[web.Seed % kinds.Length];
            Link[] links = RandomLinks(kind, web.Seed, web.LinksPerSpecies);
            double[] Draw(bool isSparse) =>
                new LogNormal(links, kind, web.Spread, isSparse).Draw(5, new(web.Seed, "test"), default);
            Assert.All(Draw(isSparse: true).Zip(Draw(isSparse: false)), pair =>
                Assert.Equal(pair.Second, pair.First, 1e-9 * pair.Second)
            );
        }
        Gen.Select(Gen.Int[0, 10_000], Gen.Double[0.8, 12], Gen.Double[0, 1.5]).Holds(Check, count: 40);
    }

    // Without this, the dense fallback could answer every case above.
    [
        Theory,
        InlineData(NetworkKind.FoodWeb),
        InlineData(NetworkKind.Antagonistic),
        InlineData(NetworkKind.Mutualistic)
    ]
    public void A_sparse_web_needs_no_dense_matrix(NetworkKind kind)
    {
        var spectra = new LogNormal(RandomLinks(kind, seed: 1, linksPerSpecies: 4), kind, spread: 0.7, isSparse: true);
        Assert.All(spectra.Draw(8, new(1, "test"), default), value => Assert.True(value > 0));
        Assert.Equal(0, spectra.DenseMatrices);
    }

    // On a tree, a scaling of the species makes the matrix antisymmetric.
    [Theory, InlineData(NetworkKind.FoodWeb), InlineData(NetworkKind.Antagonistic)]
    public void A_web_without_loops_is_exactly_neutral(NetworkKind kind)
    {
        Link[] chain =
        [
            .. from i in Enumerable.Range(0, Rows - 1)
            from step in new[] { 0, 1 }
            select new Link(i + step, Rows + i, 1),
        ];
        var spectra = new LogNormal(chain, kind, spread: 0.3, isSparse: true);
        Assert.Equal([0, 0, 0], spectra.Draw(3, new(1, "test"), default));
    }

    [Fact]
    public void Only_a_web_whose_matrices_are_costly_gets_fewer_draws()
    {
        int Affordable(int species, double connectance) =>
            LocalStability.AffordableDraws(new FoodWebModel(species, connectance).DrawCascade(), 1000, new());
        Assert.Equal(1000, Affordable(400, 0.1));
        Assert.Equal(1000, Affordable(1500, 0.004));
        Assert.InRange(Affordable(1500, 0.1), 10, 200);
    }

    [Theory, InlineData(0.01), InlineData(3)]
    public void A_large_equilibrium_has_the_margin_of_its_dense_jacobian(double spread)
    {
        BipartiteNetwork web = Webs.Random(3, 150, 300);
        PopulationModel model = PopulationModel.SaturatingMutualism(web);
        var random = new RandomStream(1, "test");
        double[] abundances = [.. web.Species.Select(_ => Math.Exp(spread * (random.NextDouble() - 1)))];
        IReadOnlyList<double> rates = model.GrowthRatesFor(abundances);
        Simulation found = model.Simulate(rates, abundances, new() { Until = 1, Points = 2 });

        double[,] jacobian = model.Jacobian(rates, found.Equilibrium);
        Complex[] values = Eigenvalues.Of(Matrix.Of(abundances.Length, abundances.Length, (i, j) => jacobian[i, j]));
        Assert.Equal(-values.Max(value => value.Real), found.Margin.Value, 1e-10);
    }

    private const int Rows = 130;
    private const int Species = 280;

    // Degrees are skewed. A food web has loops, and pairs that eat each other.
    private static Link[] RandomLinks(NetworkKind kind, int seed, double linksPerSpecies)
    {
        var random = new Random(seed);
        int Skewed(int count) => (int)(count * Math.Pow(random.NextDouble(), 1.5));
        Link Next(int _) =>
            kind == NetworkKind.FoodWeb
                ? new(Skewed(Species), random.Next(Species), 1)
                : new(Skewed(Rows), Rows + Skewed(Species - Rows), 1);
        return
        [
            .. Enumerable
                .Range(0, (int)(linksPerSpecies * Species))
                .Select(Next)
                .Where(link => link.From != link.To)
                .Distinct(),
        ];
    }

    private sealed unsafe class LogNormal(Link[] links, NetworkKind kind, double spread, bool isSparse)
        : RandomSpectra(links, kind, Rows, Species)
    {
        public int DenseMatrices { get; private set; }

        protected override bool SeeksLeading => isSparse;

        protected override void Shape<T>(T* strengths)
        {
            for (int k = 0; k < 2 * LinkCount; k++)
                strengths[k] = LaneMath.Exp(strengths[k] * spread);
        }

        protected override double ValueOf(ReadOnlySpan<Complex> values, double norm)
        {
            DenseMatrices++;
            return base.ValueOf(values, norm);
        }
    }
}
