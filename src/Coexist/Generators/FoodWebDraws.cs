using Coexist.Networks;

namespace Coexist.Generators;

/// <summary>
/// Random food webs with the numbers of prey and predators of an observed one. Links into non-living compartments stay.
/// </summary>
internal sealed class FoodWebDraws
{
    private readonly FoodWeb web;
    private readonly FeedingGraph feeding;
    private readonly Link[] intoNonLiving;

    public FoodWebDraws(FoodWeb web)
    {
        this.web = web;
        feeding = FeedingGraph.OfFeeding(web);
        intoNonLiving = [.. new FeedingGraph(web).Links.Except(feeding.Links)];
    }

    /// <summary>
    /// The feeding links of one batch of so many draws in all, in canonical order and without weights.
    /// </summary>
    public IEnumerable<Link[]> Batch(int batch, int draws, Execution run)
    {
        var chain = new FoodWebChain(feeding, run.Stream("food web", batch));
        for (int i = 0; i < NullModel.DrawsInBatch(batch, draws); i++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            yield return chain.Next();
        }
    }

    /// <summary>The same links with the observed weights dealt to them at random.</summary>
    public Link[] Weighted(Link[] links, Execution own)
    {
        double[] weights = Array.ConvertAll(feeding.Links, link => link.Weight);
        double[] dealt = WeightedDraws.Deal(weights, links.Length, own.Stream("weights"));
        return [.. links.Zip(dealt, (link, weight) => link with { Weight = weight })];
    }

    public FoodWeb Web(Link[] links) => web.WithLinks([.. links, .. intoNonLiving], web.Name);

    /// <summary>A binary web under a name of its own.</summary>
    public FoodWeb Binary(Link[] links, string name) =>
        web.WithLinks([.. links, .. intoNonLiving.Select(link => link with { Weight = 1 })], name);
}
