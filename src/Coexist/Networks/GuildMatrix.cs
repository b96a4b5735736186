using Coexist.Numerics;

namespace Coexist.Networks;

/// <summary>
/// A mutualistic B = C − Γ without its dense matrix. C has 1 on the diagonal and ρ within a guild, and Γ has species
/// i's strength wherever i has a partner. Work on it reduces to the smaller guild, the core; the other is the fringe.
/// </summary>
/// <param name="web">The links.</param>
/// <param name="rho">ρ.</param>
/// <param name="strengths">Each species' gain from one partner.</param>
/// <param name="twins">Labels of species that B cannot tell apart; by default, those with the same partners.</param>
internal sealed class GuildMatrix(Incidence web, double rho, double[] strengths, int[]? twins = null)
{
    private const double LargestTameStrength = 1e3;
    private const double WidestTameRatio = 1e10;
    private const double LargestTameRho = 0.9999;

    public Incidence Web => web;

    public double Rho => rho;

    public double[] Strengths => strengths;

    public int Size => web.Size;

    /// <summary>Numbered in order of first appearance.</summary>
    public int[] Twins => twins ?? web.Twins();

    public Guild Core => web.SmallerGuild;

    public Guild Fringe => web.Guilds[web.Rows <= web.Columns ? 1 : 0];

    /// <summary>
    /// Whether the strengths, and 1 − ρ, are of like enough sizes for methods that do not rescale the matrix.
    /// </summary>
    public bool IsTame
    {
        get
        {
            if (rho > LargestTameRho)
                return false;
            double[] positive = Array.FindAll(strengths, strength => strength > 0);
            return positive.Length == 0
                || positive.Max() <= Math.Min(LargestTameStrength, WidestTameRatio * positive.Min());
        }
    }

    /// <summary>One guild alone.</summary>
    public static GuildMatrix OfCompetitors(int species, double rho) =>
        new(new(0, species, Array.Empty<Link>()), rho, new double[species], new int[species]);

    /// <summary>The same links and ρ, with other strengths under which twins stay alike.</summary>
    public GuildMatrix WithStrengths(double[] others) => new(web, rho, others, twins);

    /// <summary>(B − σI)/(1 − σ), which has the same form where σ is below 1 − ρ.</summary>
    public GuildMatrix Shifted(double shift) =>
        new(web, rho / (1 - shift), Array.ConvertAll(strengths, strength => strength / (1 - shift)), twins);

    public double Entry(int i, int j)
    {
        if ((i < web.Rows) == (j < web.Rows))
            return i == j ? 1 : rho;
        return web.Has(Math.Min(i, j), Math.Max(i, j) - web.Rows) ? -strengths[i] : 0;
    }

    public Matrix ToDense()
    {
        var matrix = new Matrix(Size, Size);
        for (int i = 0; i < Size; i++)
        {
            matrix.Row(i)[i < web.Rows ? ..web.Rows : web.Rows..].Fill(rho);
            matrix[i, i] = 1;
            foreach (int j in web.Partners[i])
                matrix[i, j] = -strengths[i];
        }
        return matrix;
    }

    /// <summary>The rest of the community, with every other strength as it was.</summary>
    public GuildMatrix Without(int species)
    {
        int Moved(int other) => other > species ? other - 1 : other;
        IEnumerable<Link> links = web
            .Links.Where(link => link.From != species && link.To != species)
            .Select(link => new Link(Moved(link.From), Moved(link.To), 1));
        int rows = species < web.Rows ? web.Rows - 1 : web.Rows;
        return new(
            new(rows, Size - 1 - rows, links),
            rho,
            Vectors.Without(strengths, species),
            Renumbered(Vectors.Without(Twins, species))
        );
    }

    /// <summary>Bx.</summary>
    public double[] Times(double[] x)
    {
        double[] result = Compete(x);
        Vectors.AddScaled(result, -1, Help(x));
        return result;
    }

    /// <summary>Cx.</summary>
    public double[] Compete(double[] x) => MeanField(x, 1 - rho, size => rho);

    /// <summary>C⁻¹x.</summary>
    public double[] Uncompete(double[] x) => MeanField(x, 1 / (1 - rho), SharedInInverse);

    /// <summary>In a guild of this size, C⁻¹ is I/(1 − ρ) plus this in every entry (Sherman and Morrison).</summary>
    public static double SharedInInverse(double rho, int size) => -rho / ((1 - rho) * (1 - rho + (size * rho)));

    public double SharedInInverse(int size) => SharedInInverse(rho, size);

    /// <summary>factor × Γx.</summary>
    public double[] Help(double[] x, double factor = 1)
    {
        int[][] partners = web.Partners;
        double[] result = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            double sum = 0;
            foreach (int j in partners[i])
                sum += x[j];
            result[i] = factor * strengths[i] * sum;
        }
        return result;
    }

    /// <summary>The squared length of each of B's columns: the diagonal of BᵀB.</summary>
    public double[] SquaredColumnLengths()
    {
        double[] squares = new double[Size];
        for (int j = 0; j < Size; j++)
        {
            int competitors = (j < web.Rows ? web.Rows : web.Columns) - 1;
            squares[j] = 1 + (competitors * rho * rho);
            foreach (int i in web.Partners[j])
                squares[j] += strengths[i] * strengths[i];
        }
        return squares;
    }

    private static int[] Renumbered(int[] labels)
    {
        var numbers = new Dictionary<int, int>();
        foreach (int label in labels)
            numbers.TryAdd(label, numbers.Count);
        return Array.ConvertAll(labels, label => numbers[label]);
    }

    private double[] MeanField(double[] x, double own, Func<int, double> shared)
    {
        double[] result = new double[x.Length];
        foreach (var (start, end) in web.Guilds)
        {
            double sum = 0;
            for (int i = start; i < end; i++)
                sum += x[i];
            sum *= shared(end - start);
            for (int i = start; i < end; i++)
                result[i] = (own * x[i]) + sum;
        }
        return result;
    }
}
