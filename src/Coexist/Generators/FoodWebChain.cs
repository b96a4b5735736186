using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Random food webs in which every species keeps its numbers of prey and of predators, and none eats itself.
/// Two prey make Curveball's trade with their predators. Trades cannot reverse a loop of three species, so that is a
/// move of its own; with it, all such webs are equally likely.
/// </summary>
internal sealed class FoodWebChain
{
    private readonly RandomStream random;
    private readonly List<int>[] consumers;
    private readonly int tradesPerDraw;

    public FoodWebChain(FeedingGraph web, RandomStream random)
    {
        this.random = random;
        consumers = Array.ConvertAll(web.Consumers, own => own.ToList());
        tradesPerDraw = Math.Max(CurveballChain.TradesPerSpecies * web.Size, web.Links.Length);
        Advance(CurveballChain.BurnInDraws * tradesPerDraw);
    }

    /// <summary>The links of the next web, in canonical order.</summary>
    public Link[] Next()
    {
        Advance(tradesPerDraw);
        var links = new List<Link>();
        for (int prey = 0; prey < consumers.Length; prey++)
            links.AddRange(consumers[prey].Order().Select(consumer => new Link(prey, consumer, 1)));
        return [.. links];
    }

    private void Advance(int trades)
    {
        for (int trade = 0; trade < trades; trade++)
        {
            // Taken in strict turns, the two moves would reverse a lone loop an even number of times.
            Trade(random.Next(consumers.Length), random.Next(consumers.Length));
            if (random.Next(2) == 0)
                ReverseLoop(random.Next(consumers.Length));
        }
    }

    private void Trade(int first, int second)
    {
        int[] fromFirst = OnOffer(first, second);
        int[] fromSecond = OnOffer(second, first);
        if (fromFirst.Length == 0 || fromSecond.Length == 0)
            return;

        int[] pool = [.. fromFirst, .. fromSecond];
        random.Shuffle<int>(pool);
        consumers[first] = [.. consumers[first].Except(fromFirst), .. pool[..fromFirst.Length]];
        consumers[second] = [.. consumers[second].Except(fromSecond), .. pool[fromFirst.Length..]];
    }

    // The predators of one prey that the other could take over.
    private int[] OnOffer(int prey, int other) =>
        [.. consumers[prey].Where(consumer => consumer != other && !Feeds(other, consumer))];

    private void ReverseLoop(int first)
    {
        if (AnyConsumer(first) is not { } second || AnyConsumer(second) is not { } third)
            return;
        bool isLoop = Feeds(third, first);
        bool runsBothWays = Feeds(second, first) || Feeds(third, second) || Feeds(first, third);
        if (!isLoop || runsBothWays)
            return;

        Redirect(first, second, third);
        Redirect(second, third, first);
        Redirect(third, first, second);
    }

    private bool Feeds(int prey, int consumer) => consumers[prey].Contains(consumer);

    private int? AnyConsumer(int prey) =>
        consumers[prey].Count == 0 ? null : consumers[prey][random.Next(consumers[prey].Count)];

    private void Redirect(int prey, int from, int to) => consumers[prey][consumers[prey].IndexOf(from)] = to;
}
