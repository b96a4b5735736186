namespace Coexist.Generators;

/// <summary>A series of generated webs, each with streams of its own and its number after its name.</summary>
internal static class WebSeries
{
    public static IEnumerable<BipartiteNetwork> Of(
        int count,
        Execution run,
        Func<int, Execution, BipartiteNetwork> draw
    )
    {
        for (int index = 0; index < count; index++)
        {
            BipartiteNetwork web = draw(index, run.Inner("generate", index));
            yield return web.WithLinks(web.Canonical, $"{web.Name}_{index + 1}");
        }
    }
}
