using Coexist.Measures;
using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>
/// Nestedness over the pairs of species in one module, and over the other pairs (Flores et al. 2013). The modules are
/// those of the options, or else the best that are found in each web, by its weights if it has any.
/// </summary>
internal static class ModuleNestedness
{
    private static readonly Kind[] Kinds =
    [
        new("nodf", "NODF", Nesting.Links, Source.Flores),
        new("weighted_nodf", "Weighted NODF", Nesting.WeightsByDegree, Source.Felix),
        new("wnoda", "WNODA", Nesting.WeightsByTotal, Source.Pinheiro),
    ];

    private static readonly Guilds[] GuildChoices =
    [
        new("", "", [true, false]),
        new("_rows", " of rows", [true]),
        new("_columns", " of columns", [false]),
    ];

    public static IEnumerable<Measure> Measures
    {
        get
        {
            foreach (Kind kind in Kinds)
            {
                foreach (Guilds guilds in GuildChoices)
                {
                    yield return Declare(kind, guilds, isWithin: true);
                    yield return Declare(kind, guilds, isWithin: false);
                }
            }
        }
    }

    private static Measure Declare(Kind kind, Guilds guilds, bool isWithin)
    {
        string where = isWithin ? "within" : "between";
        string pairs = isWithin ? "in the same module" : "in different modules";
        bool needsWeights = kind.Nesting != Nesting.Links;
        return new($"{kind.Name}_{where}{guilds.Ending}", (web, options) =>
            Of(web, options, kind.Nesting, guilds, isWithin)
        )
        {
            Label = $"{kind.Label}{guilds.Words} {where} modules",
            Scale = "0 to 100",
            Meaning = $"{kind.Label} over the pairs{guilds.Words} {pairs}",
            Source = kind.Source,
            Undefined = (needsWeights ? "the web is binary, or " : "") + $"no two species of the guild are {pairs}",
            Scope = MeasureScope.TwoGuilds,
            Needs = MeasureNeeds.Modules,
            UsesWeights = needsWeights,
        };
    }

    private static double? Of(Specimen web, MeasureOptions options, Nesting nesting, Guilds guilds, bool isWithin)
    {
        if (nesting != Nesting.Links && !web.Links.IsWeighted)
            return null;
        var (links, modules) = WithModules(web, options);
        NestedPairs pairs = default;
        foreach (bool rows in guilds.AreRows)
        {
            var (within, between) = web.Once($"{nesting} by module {rows}", options, () =>
                NestedPairs.ByModule(links, rows, nesting, modules)
            );
            pairs += isWithin ? within : between;
        }
        return pairs.Percent;
    }

    // Given modules are in file order, and so need the web with its names.
    private static (Incidence Links, int[] Modules) WithModules(Specimen web, MeasureOptions options)
    {
        if (options.Modules is { } given)
            return (web.Web.Canonical, Modules.Accept(web.Web, given));
        return (web.Links, [.. Modules.Find(web, options, weighted: web.Links.IsWeighted).Groups]);
    }

    private sealed record Kind(string Name, string Label, Nesting Nesting, Source Source);

    private sealed record Guilds(string Ending, string Words, bool[] AreRows);
}
