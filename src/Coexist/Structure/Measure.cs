using Coexist.Networks;
using Coexist.Structure;

namespace Coexist;

/// <summary>A number that describes a bipartite web. Any measure can be tested against any null model.</summary>
public sealed class Measure
{
    internal Measure(
        string name,
        string label,
        string scale,
        string meaning,
        Source source,
        Func<Incidence, Execution, double?> evaluate
    )
    {
        Name = name;
        Label = label;
        Scale = scale;
        Meaning = meaning;
        Source = source;
        Evaluate = evaluate;
    }

    /// <summary>The measures of nestedness and modularity.</summary>
    public static IReadOnlyList<Measure> Structure { get; } =
    [
        .. Nodf.Measures,
        NestedBlocks.Corrected,
        .. Temperature.Measures,
        .. Discrepancy.Measures,
        DipoleMoment.Measure,
        SpectralRadius.Measure,
        Modules.Binary,
        NestedBlocks.Measure,
    ];

    /// <summary>The everyday indices, most of which use the weights.</summary>
    public static IReadOnlyList<Measure> Indices { get; } =
    [
        .. WebShape.Measures,
        .. InteractionDiversity.Measures,
        Specialisation.Measure,
        .. NicheOverlap.Measures,
        WeightedNodf.Measure,
        CombinedNodf.Measure,
        Modules.Weighted,
    ];

    /// <summary>The field name, such as "nodf".</summary>
    public string Name { get; }

    internal string Label { get; }

    internal string Scale { get; }

    internal string Meaning { get; }

    internal Source Source { get; }

    internal Func<Incidence, Execution, double?> Evaluate { get; }

    /// <summary>Why the measure can be null.</summary>
    internal string Undefined { get; init; } = "the web has no links";

    internal bool UsesWeights { get; init; }

    /// <summary>The measure with this field name.</summary>
    public static Measure Named(string name) =>
        Structure.Concat(Indices).FirstOrDefault(measure => measure.Name == name)
        ?? throw new ArgumentException($"There is no measure named {name}.", nameof(name));

    /// <summary>The value for a web, or null where it is undefined.</summary>
    public double? Of(BipartiteNetwork web, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        return Of(web.Canonical, execution ?? Execution.Default);
    }

    internal double? Of(Incidence web, Execution run) => web.LinkCount == 0 ? null : Evaluate(web, run);
}
