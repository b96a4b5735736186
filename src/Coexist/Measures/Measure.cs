using System.Numerics;
using Coexist.Measures;

namespace Coexist;

/// <summary>
/// A number that describes a network, such as NODF, the critical strength or robustness. Any measure can be tested
/// against a null model.
/// </summary>
public sealed class Measure
{
    private Func<Specimen, MeasureOptions, double?> evaluate;

    internal Measure(string name, Func<Specimen, double?> evaluate)
        : this(name, (specimen, _) => evaluate(specimen)) { }

    internal Measure(string name, Func<Specimen, MeasureOptions, double?> evaluate)
    {
        Name = name;
        this.evaluate = evaluate;
    }

    /// <summary>The measures of nestedness and modularity.</summary>
    public static IReadOnlyList<Measure> Structure => Catalogue.Structure;

    /// <summary>The everyday indices, most of which use the weights.</summary>
    public static IReadOnlyList<Measure> Indices => Catalogue.Indices;

    /// <summary>The trophic indices of a food web.</summary>
    public static IReadOnlyList<Measure> Trophic => Catalogue.Trophic;

    /// <summary>
    /// Every measure. Generality and vulnerability stand twice: in <see cref="Indices"/>, and then in
    /// <see cref="Trophic"/>.
    /// </summary>
    public static IReadOnlyList<Measure> All => Catalogue.All;

    /// <summary>The field name, such as "nodf".</summary>
    public string Name { get; }

    /// <summary>What a food web gets besides <see cref="Trophic"/>, unless measures are named.</summary>
    internal static IReadOnlyList<Measure> UsualOfFoodWebs => Catalogue.UsualOfFoodWebs;

    internal string Label { get; init; } = "";

    /// <summary>What a finding calls it, where the label is a symbol.</summary>
    internal string Noun
    {
        get => field ?? Label;
        init;
    }

    internal string Scale { get; init; } = "";

    internal string Meaning { get; init; } = "";

    internal Source? Source { get; init; }

    /// <summary>Why the measure can be null on a network that it applies to.</summary>
    internal string Undefined { get; init; } = "the web has no links";

    internal MeasureScope Scope { get; init; } = MeasureScope.LinkMatrix;

    internal MeasureNeeds Needs { get; init; }

    internal bool UsesWeights { get; init; }

    /// <summary>If it is a logarithm, its base. A relative change is then one of the quantity behind it.</summary>
    internal double? LogBase { get; init; }

    /// <summary>
    /// Settles the options that default to something of the network, so that all its null webs share them.
    /// </summary>
    internal Func<Specimen, MeasureOptions, MeasureOptions>? Anchor { get; init; }

    internal Caveat? Caveat { get; init; }

    /// <summary>
    /// Whether the value rests on all species. Where the observed one does, a draw's counts only if it does too.
    /// </summary>
    internal Func<Specimen, bool>? IsComplete { get; init; }

    /// <summary>Of a count that can be too large for a double to hold exactly, the count itself.</summary>
    internal Func<Specimen, BigInteger?>? Exact { get; init; }

    /// <summary>Whether it describes the web as recorded, without a model of strengths, removals or flows.</summary>
    internal bool IsDescriptive => (Needs & MeasureNeeds.OfModels) == MeasureNeeds.Nothing;

    /// <summary>Whether it needs modules, and its options give none.</summary>
    internal bool SearchesModules => Needs.HasFlag(MeasureNeeds.Modules) && Options.Modules is null;

    /// <summary>Whether the value can be an estimate, or rest on strengths with random noise.</summary>
    internal bool CanVaryWithSeed => (Needs & MeasureNeeds.OfModels & ~MeasureNeeds.Margins) != MeasureNeeds.Nothing;

    /// <summary>Whether the value, under these options, changes with the weights.</summary>
    internal bool DependsOnWeights =>
        UsesWeights || SearchesModules || (Needs.HasFlag(MeasureNeeds.Removals) && Options.RemovesByWeight);

    /// <summary>Whether its options name species by their places, which hold for one network only.</summary>
    internal bool ListsSpecies => Options.ListsSpecies;

    internal MeasureOptions Options { get; private set; } = MeasureOptions.Default;

    /// <summary>The first measure in <see cref="All"/> with this field name, in any case.</summary>
    public static Measure Named(string name) =>
        All.FirstOrDefault(measure => measure.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no measure named {name}.", nameof(name));

    /// <summary>The same measure under other strengths, another removal order or another effort.</summary>
    public Measure With(MeasureOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var copy = (Measure)MemberwiseClone();
        copy.Options = options;
        return copy;
    }

    /// <summary>Whether the measure is defined for this kind of network.</summary>
    public bool AppliesTo(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return Scope.Kinds.Contains(network.Kind);
    }

    /// <summary>The value for a web, or null where it is undefined.</summary>
    public double? Of(BipartiteNetwork web, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        return Of(new Specimen(web, execution ?? Execution.Default));
    }

    /// <summary>
    /// The value for any network, or null where it is undefined or does not apply. In a food web, nestedness and the
    /// weighted indices are those of <see cref="FoodWeb.ResourcesByConsumers"/>.
    /// </summary>
    public double? Of(Network network, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(network);
        return Of(new Specimen(network, execution ?? Execution.Default));
    }

    internal double? Of(Specimen specimen)
    {
        if (!Scope.Kinds.Contains(specimen.Kind) || !specimen.HasLinks)
            return null;
        return evaluate(specimen, Options);
    }

    /// <summary>
    /// The same measure with a shorter search for modules or blocks, unless the web is small. A test that gives that to
    /// the web and to each draw is still exact, and loses little power.
    /// </summary>
    internal Measure WithShortSearch(Network web)
    {
        const double MostLinksForFullSearch = 80;

        return With(
            Options with
            {
                SearchEffort = Math.Clamp(
                    MostLinksForFullSearch / web.Links.Count,
                    MeasureOptions.LeastSearchEffort,
                    1
                ),
            }
        );
    }

    /// <summary>
    /// The same measure with less effort, for a value that is averaged over many subsamples, and so are its errors.
    /// </summary>
    internal Measure ForAveraging() => With(Options.ForAveraging());

    internal string WhyNull(Network network) => AppliesTo(network) ? Undefined : Scope.Otherwise;

    /// <summary>The measure as it is applied to the null webs of an observed one.</summary>
    internal Measure AnchoredAt(Specimen observed)
    {
        if (!Scope.Kinds.Contains(observed.Kind))
            return this;
        Measure anchored = Anchor is null ? this : With(Anchor(observed, Options));
        if (IsComplete is null || !IsComplete(observed))
            return anchored;
        return anchored.Giving((web, options) => IsComplete(web) ? evaluate(web, options) : null);
    }

    /// <summary>A measure that is 1 where this one's caveat holds, and otherwise 0.</summary>
    internal Measure? CaveatIndicator()
    {
        if (Caveat is not { } caveat)
            return null;
        return new(Name, caveat.Indicator)
        {
            Scope = Scope,
            Anchor = Anchor,
            Options = Options,
        };
    }

    private Measure Giving(Func<Specimen, MeasureOptions, double?> value)
    {
        var copy = (Measure)MemberwiseClone();
        copy.evaluate = value;
        return copy;
    }
}
