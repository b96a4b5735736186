using System.Runtime.CompilerServices;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Communities;

/// <summary>
/// The products of a <see cref="GuildMatrix"/>, B = C − Γ, with other strengths in each lane. Every vector has a place
/// for each species, and each product writes only one guild's part.
/// </summary>
internal sealed unsafe class GuildLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly int* partners;
    private readonly int* firstPartner;

    public GuildLanes(Incidence web, double rho, Arena arena)
    {
        Size = web.Size;
        Rho = rho;
        Guilds = web.Guilds;
        Core = web.SmallerGuild;
        Strengths = arena.Take<T>(Size);
        partners = arena.Copy<int>([.. web.Partners.SelectMany(own => own)]);
        firstPartner = arena.Take<int>(Size + 1);
        for (int i = 0; i < Size; i++)
            firstPartner[i + 1] = firstPartner[i] + web.Degrees[i];
    }

    public int Size { get; }

    public double Rho { get; }

    public Guild[] Guilds { get; }

    /// <summary>The smaller guild.</summary>
    public Guild Core { get; }

    /// <summary>Each species' gain from one partner, γ₀/kᵢ^δ.</summary>
    public T* Strengths { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Dot(Guild guild, T* x, T* y)
    {
        T sum = 0;
        for (int i = guild.Start; i < guild.End; i++)
            sum = T.Fma(x[i], y[i], sum);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Sum(Guild guild, T* x)
    {
        T sum = 0;
        for (int i = guild.Start; i < guild.End; i++)
            sum += x[i];
        return sum;
    }

    /// <summary>target = x + factor × y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(Guild guild, T* x, T factor, T* y, T* target)
    {
        for (int i = guild.Start; i < guild.End; i++)
            target[i] = T.Fma(factor, y[i], x[i]);
    }

    public Guild Other(Guild guild) => Guilds[guild.Start == 0 ? 1 : 0];

    /// <summary>Γx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Help(Guild guild, T* x, T* target)
    {
        T* strengths = Strengths;
        for (int i = guild.Start; i < guild.End; i++)
            target[i] = strengths[i] * OverPartners(i, x);
    }

    /// <summary>Γᵀx. It multiplies the other guild's part of x by the strengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void HelpTransposed(Guild guild, T* x, T* target)
    {
        T* strengths = Strengths;
        for (var (j, end) = Other(guild); j < end; j++)
            x[j] *= strengths[j];
        for (int i = guild.Start; i < guild.End; i++)
            target[i] = OverPartners(i, x);
    }

    /// <summary>Cx.</summary>
    public void Compete(Guild guild, T* x, T* target) => MeanField(guild, x, 1 - Rho, Rho, target);

    /// <summary>C⁻¹x, in place.</summary>
    public void Uncompete(Guild guild, T* x) =>
        MeanField(guild, x, 1 / (1 - Rho), GuildMatrix.SharedInInverse(Rho, guild.Size), x);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MeanField(Guild guild, T* x, T own, T shared, T* target)
    {
        T sum = shared * Sum(guild, x);
        for (int i = guild.Start; i < guild.End; i++)
            target[i] = T.Fma(own, x[i], sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T OverPartners(int species, T* x)
    {
        int* next = partners + firstPartner[species];
        int* end = partners + firstPartner[species + 1];
        T even = 0;
        T odd = 0;
        for (; next + 1 < end; next += 2)
        {
            even += x[next[0]];
            odd += x[next[1]];
        }
        return next < end ? even + odd + x[*next] : even + odd;
    }
}
