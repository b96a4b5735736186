namespace Coexist.Generators;

/// <summary>A series of generated webs, each with streams of its own and its number after its name.</summary>
internal static class WebSeries
{
    public static IEnumerable<Network> Of(int count, Execution run, Func<int, Execution, Network> draw)
    {
        for (int index = 0; index < count; index++)
        {
            Network web = draw(index, run.Inner("generate", index));
            yield return Renamed(web, $"{web.Name}_{index + 1}");
        }
    }

    private static Network Renamed(Network network, string name) =>
        network is BipartiteNetwork web
            ? web.WithLinks(web.Canonical, name)
            : new FoodWeb(name, network.Species, network.Links, null);
}
