using System.Runtime.CompilerServices;
using Coexist.Communities;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Dynamics;

/// <summary>
/// gᵢ = αᵢ − βxᵢ − β₀ × competitors + sᵢMᵢ/(1 + hsᵢMᵢ). Wang et al.'s models have sᵢ = γ₀. Rohr et al.'s Eq. 2 is full
/// competition with β = 1, β₀ = ρ and sᵢ = γ₀/kᵢ^δ. A case's parameters are α, then s, then β₀.
/// </summary>
internal sealed unsafe class GuildLaw : GrowthLaw
{
    // Keeps a quotient defined where a species has no partner left.
    private const double LeastSupply = 1e-200;

    private readonly LumpedWeb web;
    private readonly CompetitionOptions options;
    private readonly int[][] rivals = [];

    // Under soft competition, the partner with most partners already has the sum over most rivals; only the others are
    // listed.
    private readonly int[] hubs = [];
    private readonly int[][] otherRivals = [];

    public GuildLaw(LumpedWeb web, CompetitionOptions options)
        : base(web.Counts, Vectors.Filled(web.Size, options.Beta), (2 * web.Size) + 1)
    {
        this.web = web;
        this.options = options;
        if (options.Competition != Competition.Soft)
            return;
        rivals = [.. Enumerable.Range(0, Size).Select(i => web.Rivals(i, Competition.Soft))];
        hubs = Array.ConvertAll(web.Partners, own =>
            own.Length == 0 ? -1 : own.MaxBy(partner => web.Partners[partner].Length)
        );
        otherRivals = [.. rivals.Select((own, i) => hubs[i] < 0 ? own : [.. own.Except(web.Partners[hubs[i]])])];
    }

    public override bool IsBounded => options.HandlingTime > 0;

    protected override bool IsNearlySymmetric => options.Competition != Competition.Weighted;

    public static double[] Parameters(double[] growthRates, double[] strengths, double competition) =>
        [.. growthRates, .. strengths, competition];

    /// <summary>The parameters after the growth rates, for Rohr et al.'s model.</summary>
    public static double[] Constants(MutualisticSystem system, double gamma0) =>
        Parameters([], system.Strengths(gamma0), system.Rho);

    /// <summary>Rohr et al.'s model on the species of a web.</summary>
    public static GuildLaw Saturating(Incidence web, double handlingTime) =>
        new(new LumpedWeb(web, lumpTwins: false), new() { Beta = 1, HandlingTime = handlingTime });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Growth<T>(T* parameters, T* x, T* growth, T* work)
    {
        int n = Size;
        int rows = web.Rows;
        T* mass = work;
        T* supply = work + n;
        Supply(x, mass, supply);
        T beta = options.Beta;
        T handlingTime = options.HandlingTime;
        T beta0 = parameters[2 * n];
        T rowMass = 0;
        T columnMass = 0;
        Competition competition = options.Competition;
        int[][] partners = web.Partners;
        for (int i = 0; i < rows; i++)
            rowMass += mass[i];
        for (int i = rows; i < n; i++)
            columnMass += mass[i];
        for (int i = 0; i < n; i++)
        {
            // The competitors, with the species itself among them.
            T crowd;
            if (competition == Competition.Full)
                crowd = i < rows ? rowMass : columnMass;
            else if (partners[i].Length == 0)
                crowd = x[i];
            else if (competition == Competition.Soft)
                crowd = supply[hubs[i]] + Sum(mass, otherRivals[i]);
            else
                crowd = Crowding(partners[i], mass, supply, supply[i]);

            T benefit = parameters[n + i] * supply[i];
            T alone = T.Fma(beta, -x[i], parameters[i]);
            T saturated = benefit / T.Fma(handlingTime, benefit, 1);
            growth[i] = T.Fma(beta0, x[i] - crowd, alone) + saturated;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sensitivity<T>(T* parameters, T* x, ReadOnlySpan<int> kept, T* matrix, T* work)
    {
        T* mass = work;
        T* supply = work + Size;
        T* row = work + (2 * Size);
        Supply(x, mass, supply);
        fixed (double* counts = Counts)
        {
            foreach (int i in kept)
            {
                WriteEffectsOn(i, parameters, mass, supply, row);
                T* own = matrix;
                foreach (int j in kept)
                    *matrix++ = row[j] * counts[j];

                // A species does not compete with itself, but limits itself.
                bool hasRivals = options.Competition == Competition.Full || web.Partners[i].Length > 0;
                own[kept.BinarySearch(i)] += (hasRivals ? parameters[2 * Size] : 0) - options.Beta;
            }
        }
    }

    // The effect on an entry of one species of each entry, taking the species itself for one more competitor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteEffectsOn<T>(int i, T* parameters, T* mass, T* supply, T* row)
        where T : unmanaged, ILanes<T>
    {
        int[] partners = web.Partners[i];
        T beta0 = parameters[2 * Size];
        T saturation = T.Fma(options.HandlingTime, parameters[Size + i] * supply[i], 1);
        T help = parameters[Size + i] / (saturation * saturation);
        new Span<T>(row, Size).Clear();
        foreach (int k in partners)
            row[k] = help;
        if (options.Competition == Competition.Full)
        {
            var (start, end) = web.Guild(i);
            new Span<T>(row + start, end - start).Fill(-beta0);
        }
        else if (options.Competition == Competition.Soft)
        {
            foreach (int j in rivals[i])
                row[j] = -beta0;
        }
        else
        {
            T crowd = Crowding(partners, mass, supply, supply[i]);
            T scale = beta0 / T.Max(supply[i], LeastSupply);
            foreach (int k in partners)
            {
                row[k] -= scale * (supply[k] - crowd);
                T shared = scale * mass[k];
                foreach (int j in web.Partners[k])
                    row[j] -= shared;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Sum<T>(T* values, int[] places)
        where T : unmanaged, ILanes<T>
    {
        T even = 0;
        T odd = 0;
        int k = 0;
        for (; k + 1 < places.Length; k += 2)
        {
            even += values[places[k]];
            odd += values[places[k + 1]];
        }
        return k < places.Length ? even + odd + values[places[k]] : even + odd;
    }

    // Σ sₖMₖ/Mᵢ over the partners: the abundance that the average partner serves, the species' own included.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Crowding<T>(int[] partners, T* mass, T* supply, T own)
        where T : unmanaged, ILanes<T>
    {
        T sum = 0;
        foreach (int k in partners)
            sum = T.Fma(mass[k], supply[k], sum);
        return sum / T.Max(own, LeastSupply);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Supply<T>(T* x, T* mass, T* supply)
        where T : unmanaged, ILanes<T>
    {
        double[] counts = Counts;
        int[][] partners = web.Partners;
        for (int i = 0; i < counts.Length; i++)
            mass[i] = x[i] * counts[i];
        for (int i = 0; i < partners.Length; i++)
            supply[i] = Sum(mass, partners[i]);
    }
}
