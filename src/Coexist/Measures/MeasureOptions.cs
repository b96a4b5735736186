namespace Coexist;

/// <summary>What measures assume. Each reads only the part that concerns it.</summary>
public sealed record MeasureOptions
{
    internal const double LeastSearchEffort = 0.2;

    /// <summary>ρ, δ and γ₀. Under a null model, every draw gets the observed web's γ₀.</summary>
    public MutualismOptions Mutualism { get; init; } = new();

    /// <summary>The accuracy of feasibility.</summary>
    public FeasibilityOptions Feasibility { get; init; } = new();

    /// <summary>The order and number of removals.</summary>
    public ExtinctionOptions Extinctions { get; init; } = new();

    /// <summary>The number of random community matrices, and the spreads of random flows.</summary>
    public InstabilityOptions Matrices { get; init; } = new();

    /// <summary>
    /// Each species' share of its guild's flow; if null, observed in a weighted web and equal in a binary one. Under a
    /// null model, every draw gets the observed web's.
    /// </summary>
    public IReadOnlyList<double>? Margins { get; init; }

    /// <summary>The species of each guild that a block of in-block nestedness must have; 0 for any.</summary>
    public int MinBlock { get; init; }

    /// <summary>
    /// Each species' module, for nestedness within and between modules. If null, each web and each null web gets the
    /// best that are found in it.
    /// </summary>
    public IReadOnlyList<int>? Modules { get; init; }

    internal static MeasureOptions Default { get; } = new();

    /// <summary>The share of its usual steps that a search for modules or blocks takes.</summary>
    internal double SearchEffort { get; init; } = 1;

    internal int MatrixDraws => Matrices.Draws;

    internal bool RemovesByWeight => Extinctions.UsesWeights;

    internal bool ListsSpecies => Margins is not null || Modules is not null || Extinctions.ListsSpecies;

    /// <summary>A tenth of the runs and draws, for one of many values that only give a range.</summary>
    internal MeasureOptions WithFewerRuns() => Sparing(10);

    /// <summary>
    /// A fiftieth of the runs and draws, the error that this gives feasibility too, and the shortest search.
    /// </summary>
    internal MeasureOptions ForAveraging()
    {
        const double Saving = 50;
        return Sparing(Saving) with
        {
            SearchEffort = LeastSearchEffort,
            Feasibility = Feasibility with { Tolerance = Feasibility.Tolerance * Math.Sqrt(Saving) },
        };
    }

    private MeasureOptions Sparing(double saving)
    {
        int Fewer(int count) => (int)Math.Ceiling(count / saving);
        return this with
        {
            Extinctions = Extinctions with { Runs = Fewer(Extinctions.Runs) },
            Matrices = Matrices with { Draws = Fewer(Matrices.Draws) },
        };
    }
}
