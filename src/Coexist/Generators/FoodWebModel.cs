using System.Globalization;
using Coexist.Generators;
using Coexist.Numerics;

namespace Coexist;

/// <summary>
/// The classic models of food webs. As in Williams and Martinez (2000), webs are drawn until one has every species
/// linked and a connectance within 3% of that asked for, or else the nearest whole number of links.
/// </summary>
/// <param name="Species">The number of species.</param>
/// <param name="Connectance">L/S², without cannibalism, which is dropped.</param>
public sealed record FoodWebModel(int Species, double Connectance)
{
    internal const int MostSpecies = 2000;
    private const double Tolerance = 0.03;
    private const double CellsToSpend = 2e9;
    private const int MostAttempts = 20_000;

    private double CascadeChance => 2 * Connectance * Species / (Species - 1);

    /// <summary>A web of the niche model, with its species by rising niche value.</summary>
    /// <exception cref="CoexistException">The model gives no such web.</exception>
    public FoodWeb DrawNiche(Execution? execution = null) =>
        Draw("niche", random => NicheDraw.Links(Species, Connectance, random), execution ?? Execution.Default);

    /// <summary>
    /// A web of the cascade model, in which each species eats each one before it with the same chance.
    /// </summary>
    /// <exception cref="CoexistException">The model gives no such web.</exception>
    public FoodWeb DrawCascade(Execution? execution = null)
    {
        if (Species > 1 && CascadeChance > 1)
        {
            string most = (Connectance / CascadeChance).ToString("G3", CultureInfo.InvariantCulture);
            throw new CoexistException($"A cascade web of {Species} species has a connectance of at most {most}.");
        }
        return Draw("cascade", CascadeLinks, execution ?? Execution.Default);
    }

    private FoodWeb Draw(string model, Func<RandomStream, List<Link>?> drawLinks, Execution run)
    {
        Guard.Between(Species, 2, MostSpecies);
        Guard.Require(Connectance is > 0 and < 0.5, Connectance, nameof(Connectance), "above 0 and below 0.5");
        double cells = (double)Species * Species;
        double wanted = Connectance * cells;

        // A small web may have no whole number of links within 3%.
        double slack = Math.Max(0.5, Tolerance * wanted);
        int attempts = (int)Math.Min(MostAttempts, CellsToSpend / cells);
        RandomStream random = run.Stream(model);
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (drawLinks(random) is { } links && Math.Abs(links.Count - wanted) <= slack && LinksAll(links))
                return new(model, Network.Numbered("species", Species), links, null);
        }
        throw new CoexistException(
            FormattableString.Invariant(
                $"The {model} model gave no web of {Species} species and connectance {Connectance} "
            )
                + $"with every species linked, in {Wording.Grouped(attempts)} attempts. "
                + $"Try a {(Connectance < 0.25 ? "higher" : "lower")} connectance."
        );
    }

    private bool LinksAll(List<Link> links) =>
        links.Select(link => link.From).Union(links.Select(link => link.To)).Count() == Species;

    private List<Link> CascadeLinks(RandomStream random)
    {
        List<Link> links = [];
        for (int consumer = 1; consumer < Species; consumer++)
        {
            for (int prey = 0; prey < consumer; prey++)
            {
                if (random.NextDouble() < CascadeChance)
                    links.Add(new(prey, consumer, 1));
            }
        }
        return links;
    }
}
