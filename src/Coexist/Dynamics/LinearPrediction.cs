using Coexist.Numerics;

namespace Coexist.Dynamics;

/// <summary>
/// Wang et al.'s Eqs. 6 and 10: (βI + β₀A − ΦK)s = α + c, with mutualism linearised at M₀ = kα/β, so that Φ = γ₀/(1 +
/// hγ₀M₀)² and c = h(γ₀M₀/(1 + hγ₀M₀))². The larger guild's block does not depend on γ₀, and is eliminated once for
/// each β₀.
/// </summary>
internal sealed class LinearPrediction(LumpedWeb web, CompetitionOptions model, double alpha)
{
    private const double LeastRelativeAbundance = 1e-9;
    private const double Sidestep = 1e-7;

    private readonly int[][] rivals =
    [
        .. Enumerable
            .Range(0, web.Size)
            .Select(i =>
                model.Competition == Competition.Weighted
                    ? ThroughTypicalPartner(web, i)
                    : web.Rivals(i, model.Competition)
            ),
    ];
    private readonly (int Start, int End) small = web.Guild(2 * web.Rows <= web.Size ? 0 : web.Rows);
    private readonly (int Start, int End) large = web.Guild(2 * web.Rows <= web.Size ? web.Rows : 0);

    /// <summary>Whether Eq. 22 is positive, and for each γ₀ whether Eq. 6 or 10 is.</summary>
    public (bool Saturated, bool[] ByGamma0) Column(double beta0, double[] gamma0)
    {
        Matrix own = Block(small, beta0);
        Lu? other = Lu.Factor(Block(large, beta0));
        static bool Serves(Lu? block, int size) =>
            block is not null && IsPositive(block.Solve(Vectors.Filled(size, 1)));
        bool saturated = Serves(other, large.End - large.Start) && Serves(Lu.Factor(own), own.Rows);

        // The whole system can be regular where this block is not; its solution is then continuous in β₀.
        if ((other ?? Lu.Factor(Block(large, beta0 * (1 + Sidestep))))?.Inverse() is not { } inverse)
            return (saturated, new bool[gamma0.Length]);

        // K times that inverse: how the larger guild's rates reach the smaller guild.
        var reach = new Matrix(own.Rows, inverse.Rows);
        for (int i = small.Start; i < small.End; i++)
        {
            foreach (int k in web.Partners[i])
                Vectors.AddScaled(reach.Row(i - small.Start), web.Counts[k], inverse.Row(k - large.Start));
        }
        reach = reach.Transposed();
        return (
            saturated,
            Array.ConvertAll(gamma0, strength =>
                Solve(own, inverse, reach, strength) is { } abundances && IsPositive(abundances)
            )
        );
    }

    private static bool IsPositive(double[] abundances) =>
        abundances.Min() > LeastRelativeAbundance * Math.Abs(abundances.Max());

    // Eq. 9: the rivals are those that share the partner whose degree is nearest the mean of the species' partners.
    // Ties go to the first in canonical order.
    private static int[] ThroughTypicalPartner(LumpedWeb web, int entry)
    {
        if (web.Degrees[entry] == 0)
            return [];
        double typical = Math.Floor(web.Partners[entry].Sum(k => web.Counts[k] * web.Degrees[k]) / web.Degrees[entry]);
        return web.Partners[web.Partners[entry].MinBy(k => Math.Abs(web.Degrees[k] - typical))];
    }

    private Matrix Block((int Start, int End) guild, double beta0)
    {
        var block = new Matrix(guild.End - guild.Start, guild.End - guild.Start);
        for (int i = guild.Start; i < guild.End; i++)
        {
            block[i - guild.Start, i - guild.Start] = model.Beta;
            foreach (int j in rivals[i])
                block[i - guild.Start, j - guild.Start] += beta0 * (web.Counts[j] - (i == j ? 1 : 0));
        }
        return block;
    }

    private double[]? Solve(Matrix own, Matrix inverse, Matrix reach, double gamma0)
    {
        // Φ, and α + c.
        double[] slope = new double[web.Size];
        double[] rate = new double[web.Size];
        for (int i = 0; i < web.Size; i++)
        {
            double benefit = gamma0 * web.Degrees[i] * alpha / model.Beta;
            double saturation = Math.Pow(1 + (model.HandlingTime * benefit), 2);
            slope[i] = gamma0 / saturation;
            rate[i] = alpha + (model.HandlingTime * benefit * benefit / saturation);
        }

        // The smaller guild solves the Schur complement, and the larger follows from it.
        var loop = new Matrix(own.Rows, own.Rows);
        for (int j = small.Start; j < small.End; j++)
        {
            foreach (int k in web.Partners[j])
                Vectors.AddScaled(loop.Row(j - small.Start), slope[k] * web.Counts[j], reach.Row(k - large.Start));
        }
        double[] outer = rate[large.Start..large.End];
        double[] brought = reach.TransposeTimes(outer);
        Matrix complement = Matrix.Of(own.Rows, own.Rows, (i, j) => own[i, j] - (slope[small.Start + i] * loop[j, i]));
        if (Lu.Factor(complement) is not { } reduced)
        {
            return null;
        }
        double[] inner = reduced.Solve([
            .. brought.Select((help, i) => rate[small.Start + i] + (slope[small.Start + i] * help)),
        ]);
        for (int k = large.Start; k < large.End; k++)
        {
            foreach (int j in web.Partners[k])
                outer[k - large.Start] += slope[k] * web.Counts[j] * inner[j - small.Start];
        }
        return [.. inner, .. inverse.Times(outer)];
    }
}
