using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist;

/// <summary>
/// The matching–centrality model of a web, logit pᵢⱼ = cᵢ + c′ⱼ − λ(vᵢ − fⱼ)² + m (Rohr et al. 2014), with λ taken into
/// the traits' scale. Scaling the centralities gives webs of other nestedness with the same species and expected number
/// of links.
/// </summary>
public sealed class MatchingCentrality
{
    private const double CentralityPrecision = 1 / 9.0;
    private const double TraitPrecision = 1;

    private readonly BipartiteNetwork observed;
    private readonly Incidence web;
    private readonly double[] centrality;
    private readonly double[] trait;

    private MatchingCentrality(BipartiteNetwork observed)
    {
        this.observed = observed;
        web = observed.Canonical;
        centrality = new double[web.Size];
        trait = Array.ConvertAll(Ordination.CorrespondenceAxis(web), score => score / 2);
    }

    /// <summary>
    /// Fits the model by its posterior mode, under normal priors with standard deviations of 3 for centralities and 1
    /// for traits.
    /// </summary>
    public static MatchingCentrality Fit(BipartiteNetwork web, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        Guard.Size(web.Species.Count, Community.MostSpecies, "The matching–centrality model");
        var model = new MatchingCentrality(web);
        model.Climb(execution?.Cancellation ?? default);
        return model;
    }

    /// <summary>Draws a web. A species that draws no link gets one, and m allows for that.</summary>
    /// <param name="scale">
    /// The factor on the centralities: 0 gives the least nested webs, 1 webs like the observed one, and about 3 the
    /// most nested.
    /// </param>
    /// <param name="execution">The seed.</param>
    public BipartiteNetwork Draw(double scale = 1, Execution? execution = null) =>
        observed.WithLinks(
            DrawLinks(scale, (execution ?? Execution.Default).Stream("matching-centrality")),
            $"{observed.Name}_matching-centrality"
        );

    /// <summary>
    /// The scale of one of several webs that span the reachable nestedness, which saturates with the scale.
    /// </summary>
    internal static double Spanning(int index, int count)
    {
        const double MostNestedScale = 3;
        const double Crowding = 1.5;
        return count == 1 ? 1 : MostNestedScale * Math.Pow(index / (count - 1.0), Crowding);
    }

    internal Incidence DrawLinks(double scale, RandomStream random)
    {
        const double LargestLogit = 200;
        Guard.Between(scale, 0, 20);
        double Odds(int row, int column) =>
            Math.Exp(Math.Clamp(Logit(row, web.Rows + column, scale), -LargestLogit, LargestLogit));
        Matrix odds = Matrix.Of(web.Rows, web.Columns, Odds);

        bool GivesTooMany(double intercept) => ExpectedLinks(odds, Math.Exp(intercept)) > web.LinkCount;
        double factor = Math.Exp(Roots.Bisect(GivesTooMany, low: -64, high: 64, steps: 22));
        bool[] linked = Array.ConvertAll(odds.Data, own => random.NextDouble() * (1 + (factor * own)) < factor * own);

        for (int species = 0; species < web.Size; species++)
        {
            // The least exponential waiting time picks a cell in proportion to its odds.
            int[] cells = CellsOf(species);
            if (!cells.Any(cell => linked[cell]))
                linked[cells.MinBy(cell => -Math.Log(random.NextDouble()) / odds.Data[cell])] = true;
        }
        return Incidence.Where(web.Rows, web.Columns, (i, j) => linked[(i * web.Columns) + j]);
    }

    private int[] CellsOf(int species)
    {
        if (species < web.Rows)
            return [.. Enumerable.Range(species * web.Columns, web.Columns)];
        return [.. Enumerable.Range(0, web.Rows).Select(row => (row * web.Columns) + species - web.Rows)];
    }

    private double Logit(int first, int second, double scale)
    {
        double mismatch = trait[first] - trait[second];
        return (scale * (centrality[first] + centrality[second])) - (mismatch * mismatch);
    }

    // The links drawn, and one for each species that draws none.
    private double ExpectedLinks(Matrix odds, double factor)
    {
        double[] unlinked = Vectors.Filled(web.Size, 1);
        double links = 0;
        for (int i = 0; i < web.Rows; i++)
        {
            for (int j = 0; j < web.Columns; j++)
            {
                double none = 1 / (1 + (factor * odds[i, j]));
                links = links + 1 - none;
                unlinked[i] *= none;
                unlinked[web.Rows + j] *= none;
            }
        }
        return links + unlinked.Sum();
    }

    // Damped Fisher scoring, one species at a time.
    private void Climb(CancellationToken cancellation)
    {
        const int MostSweeps = 200;
        const double Accuracy = 1e-4;
        double gaps = ((double)web.Rows * web.Columns) - web.LinkCount;
        double intercept = Math.Log((web.LinkCount + 0.5) / (gaps + 0.5));
        double change = 1;
        for (int sweep = 0; sweep < MostSweeps && change > Accuracy; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            change = 0;
            for (int species = 0; species < web.Size; species++)
                change = Math.Max(change, Improve(species, intercept));

            // Moving a guild's mean into m changes no probability and suits the prior.
            foreach (var (start, end) in web.Guilds)
            {
                double mean = centrality[start..end].Average();
                for (int i = start; i < end; i++)
                    centrality[i] -= mean;
                intercept += mean;
            }
        }
    }

    // One step for a species' centrality and trait. Returns how far they moved.
    private double Improve(int i, double intercept)
    {
        const double Damping = 0.7;
        const double LongestTraitStep = 0.3;
        double slope = -CentralityPrecision * centrality[i];
        double bend = CentralityPrecision;
        double traitSlope = -TraitPrecision * trait[i];
        double traitBend = TraitPrecision;

        var (start, end) = web.Guilds[i < web.Rows ? 1 : 0];
        for (int j = start; j < end; j++)
        {
            double p = BinomialRegression.Logistic(Logit(i, j, 1) + intercept);
            bool isLinked = web.Has(Math.Min(i, j), Math.Max(i, j) - web.Rows);
            double residual = (isLinked ? 1 : 0) - p;
            double variance = p * (1 - p);
            double pull = 2 * (trait[j] - trait[i]);
            slope += residual;
            bend += variance;
            traitSlope += residual * pull;
            traitBend = traitBend + (variance * pull * pull) + Math.Abs(residual);
        }

        double step = Math.Clamp(Damping * slope / bend, -1, 1);
        double traitStep = Math.Clamp(Damping * traitSlope / traitBend, -LongestTraitStep, LongestTraitStep);
        centrality[i] += step;
        trait[i] += traitStep;
        return Math.Abs(step) + Math.Abs(traitStep);
    }
}
