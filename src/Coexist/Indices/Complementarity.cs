using Coexist.Measures;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Indices;

/// <summary>
/// Functional complementarity (Devoto et al. 2012): the total branch length of the tree that joins a guild's species
/// by average linkage, on the Euclidean distances between their weights. Tied distances go by the canonical order.
/// </summary>
internal static class Complementarity
{
    private const int MostSpecies = 5000;

    private static readonly GuildMeasure Weighted = new("functional_complementarity", (web, rows) =>
        BranchLength(web.Links, rows)
    )
    {
        Label = "Functional complementarity",
        Scale = "in the weights' unit",
        Meaning = "branch length of the tree of the species' differences in weights",
        Source = Source.Devoto,
        Undefined = $"the guild has one species, or more than {Wording.Grouped(MostSpecies)}",
        UsesWeights = true,
    };

    private static readonly GuildMeasure Binary = Weighted with
    {
        Name = "functional_complementarity_binary",
        Of = (web, rows) => BranchLength(web.Links.WithWeights(null), rows),
        Label = "Binary complementarity",
        Scale = "0 or more",
        Meaning = "branch length of the tree of the species' differences in partners",
        UsesWeights = false,
    };

    public static Measure[] Measures => [.. Weighted.Both, .. Binary.Both];

    // Each join has two branches, which end at its height. So the total is the heights' sum, and the top once more.
    private static double? BranchLength(Incidence web, bool rows)
    {
        int[] guild = web.Linked(rows);
        if (guild.Length is < 2 or > MostSpecies)
            return null;
        Matrix distances = Matrix.Of(guild.Length, guild.Length, (a, b) =>
            a < b ? Distance(web, guild[a], guild[b]) : 0
        );
        distances.MirrorUpper();
        List<double> heights = AverageLinkage.Heights(distances);
        return heights.Sum() + heights.Max();
    }

    // The two sorted lists of partners are walked together.
    private static double Distance(Incidence web, int first, int second)
    {
        int[] own = web.Partners[first];
        int[] other = web.Partners[second];
        double squares = 0;
        int i = 0;
        int j = 0;
        while (i < own.Length || j < other.Length)
        {
            int nextOwn = i < own.Length ? own[i] : int.MaxValue;
            int nextOther = j < other.Length ? other[j] : int.MaxValue;
            double gap = 0;
            if (nextOwn <= nextOther)
                gap += web.Weights[first][i++];
            if (nextOther <= nextOwn)
                gap -= web.Weights[second][j++];
            squares += gap * gap;
        }
        return Math.Sqrt(squares);
    }
}
