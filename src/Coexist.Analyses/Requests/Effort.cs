using Coexist.Analyses.Options;
using Coexist.Results.Model;

namespace Coexist.Analyses.Requests;

/// <summary>How much work the parts of an analysis spend. The caller decides, and passes it down.</summary>
internal sealed record Effort
{
    public const int UsualDraws = 1000;

    public static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of random community matrices; by default 1000, and fewer for large webs.",
        null,
        0,
        1_000_000_000
    );

    /// <summary>That of a command that is asked for on its own.</summary>
    public static Effort Full { get; } = new();

    public int NullDraws { get; init; } = UsualDraws;

    /// <summary>The number of random community matrices.</summary>
    public int MatrixDraws { get; init; } = UsualDraws;

    /// <summary>The webs drawn for each species' contribution to nestedness.</summary>
    public int ContributionDraws { get; init; } = UsualDraws;

    /// <summary>Whether each species' effect on feasibility is one of the costly species columns.</summary>
    public bool RemovalEffectsUnasked { get; init; }

    /// <summary>Whether the findings are tested against random webs by default.</summary>
    public bool TestsUnasked { get; init; }

    /// <summary>The size up to which a web's own feasibility is found at other strengths too.</summary>
    public int MostSpeciesForOtherStrengths { get; init; } = 500;

    /// <summary>The standard error of the removal effects, where it is not that of feasibility itself.</summary>
    public double? RemovalTolerance { get; init; }

    /// <summary>What lets every analysis of a network run in a few seconds.</summary>
    public static Effort Quick(Network network) =>
        new()
        {
            MatrixDraws = AffordableMatrices(network),
            ContributionDraws = 200,
            RemovalEffectsUnasked = true,
            TestsUnasked = true,
            MostSpeciesForOtherStrengths = 2000,
            RemovalTolerance = 0.02,
        };

    /// <summary>The number of random community matrices, which is entered in the result.</summary>
    /// <param name="settings">The options, which may give it.</param>
    /// <param name="result">The record.</param>
    /// <param name="affordable">How many of so many draws this web's matrices allow.</param>
    public int UseMatrixDraws(Settings settings, Result result, Func<int, int> affordable)
    {
        int draws = settings.Optional(Draws) ?? affordable(MatrixDraws);
        if (!settings.Has(Draws) && draws < MatrixDraws)
        {
            result.Note(
                $"Drew {draws} random community matrices and not {Wording.Grouped(MatrixDraws)}, since each is costly "
                    + $"for this web. The standard error allows for that, and --{Draws.Name} sets their number."
            );
        }
        return settings.Use(Draws, result, draws);
    }

    // Only a mutualistic web's cost does not grow with the cube of its size.
    private static int AffordableMatrices(Network network)
    {
        const double Budget = 2e9;
        const int Fewest = 10;
        if (network.Kind == NetworkKind.Mutualistic)
            return UsualDraws;
        int size = network is BipartiteNetwork web ? Math.Min(web.RowCount, web.ColumnCount) : network.Species.Count;
        return (int)Math.Clamp(Budget / Math.Pow(size, 3), Fewest, UsualDraws);
    }
}
