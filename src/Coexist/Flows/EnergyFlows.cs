using Coexist.Flows;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Structure;

namespace Coexist;

/// <summary>
/// The most probable flows through a two-level web, fᵢⱼ = aᵢbⱼ, given each species' share of the total (Li and Harte
/// 2024).
/// </summary>
public sealed class EnergyFlows
{
    private readonly BipartiteNetwork web;
    private readonly Link[] flows;
    private readonly double[] shares;

    private EnergyFlows(BipartiteNetwork web, double[] shares, Transport transport)
    {
        this.web = web;
        this.shares = shares;
        Incidence links = web.Canonical;
        if (transport.IsPositive)
        {
            flows = MaxEnt.Positive(links, shares);
        }
        else
        {
            IEnumerable<Link> usable = links.Links.Where(link => transport.CanCarry(link.From, link.To));
            flows = MaxEnt.Fit(new(links.Rows, links.Columns, usable), shares);
        }
        var found = flows.ToDictionary(link => (web.Order[link.From], web.Order[link.To]), link => link.Weight);
        Flows = [.. web.Links.Select(link => link with { Weight = found.GetValueOrDefault((link.From, link.To)) })];
    }

    /// <summary>
    /// The web's links with their flows, which sum to 1. A flow is 0 where the margins leave no room for it.
    /// </summary>
    public IReadOnlyList<Link> Flows { get; }

    /// <summary>Each species' share of its guild's flow.</summary>
    public IReadOnlyList<double> Margins => web.ToFileOrder(shares);

    /// <summary>−Σ f ln f.</summary>
    public double Entropy => InteractionDiversity.Entropy(Array.ConvertAll(flows, link => link.Weight));

    /// <summary>
    /// For each link, log₁₀(observed share / flow). Null where either species has one partner, so that the margins fix
    /// the flow, and where the flow is 0.
    /// </summary>
    public IReadOnlyList<double?> Log10Errors
    {
        get
        {
            int[] degrees = web.ToFileOrder(web.Canonical.Degrees);
            double total = web.TotalWeight;
            double? Error(Link observed, Link flow)
            {
                bool isFixed = degrees[observed.From] <= 1 || degrees[observed.To] <= 1;
                return !isFixed && flow.Weight > 0 ? Math.Log10(observed.Weight / total / flow.Weight) : null;
            }
            return [.. web.Links.Zip(Flows, Error)];
        }
    }

    /// <summary>The flows for the margins that the web's own weights give.</summary>
    public static EnergyFlows ForObservedMargins(BipartiteNetwork web)
    {
        ArgumentNullException.ThrowIfNull(web);
        return For(web, web.Totals);
    }

    /// <summary>The flows for given margins, to any scale within each guild; equal margins if null.</summary>
    /// <exception cref="CoexistException">No flow has these margins. The message names the species.</exception>
    public static EnergyFlows For(BipartiteNetwork web, IReadOnlyList<double>? margins = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        double[] shares = web.Shares(margins);
        Transport transport = Supply(web, shares);
        if (transport.Short.Length > 0)
            throw Shortage(web, shares, transport.Short);
        return new(web, shares, transport);
    }

    /// <summary>
    /// The smallest eigenvalue of FᵀF, formed on the smaller guild; 0 where species of it have proportional flows.
    /// </summary>
    public double SmallestEigenvalue(Execution? execution = null)
    {
        var matrix = new Matrix(web.RowCount, web.ColumnCount);
        foreach (Link link in flows)
            matrix[link.From, link.To - web.RowCount] = link.Weight;
        if (matrix.Rows > matrix.Columns)
            matrix = matrix.Transposed();
        double[] values =
        [
            .. Eigenvalues
                .Of(matrix.TimesTranspose(matrix), execution?.Cancellation ?? default)
                .Select(value => value.Real),
        ];
        const double RelativeRounding = 1e-14;
        return values.Min() > RelativeRounding * values.Length * values.Max() ? values.Min() : 0;
    }

    /// <summary>
    /// m = max Re √(−φ) over the eigenvalues φ of (η ∘ F)ᵀF with random flows and efficiencies, and the share of draws
    /// with m > 0.
    /// </summary>
    public (Summary Instability, double UnstableShare) Instability(
        InstabilityOptions? options = null,
        Execution? execution = null
    ) => Instability(flows, web.RowCount, web.Species.Count, options ?? new(), execution ?? Execution.Default);

    /// <summary>
    /// One draw of M = −dI + [0, −αF; β(η ∘ F)ᵀ, 0] + X (Eqs. 10–11), with the random F and η of the first draw of
    /// <see cref="Instability(InstabilityOptions, Execution)"/>.
    /// </summary>
    /// <param name="selfRegulation">d.</param>
    /// <param name="alpha">α, the scale of the consumers' effect.</param>
    /// <param name="beta">β, the scale of the resources' effect.</param>
    /// <param name="noise">The standard deviation of the entries of X.</param>
    /// <param name="options">The spreads of flow and efficiency.</param>
    /// <param name="execution">The seed.</param>
    public double[,] CommunityMatrix(
        double selfRegulation = 0,
        double alpha = 1,
        double beta = 1,
        double noise = 0,
        InstabilityOptions? options = null,
        Execution? execution = null
    )
    {
        RandomStream random = (execution ?? Execution.Default).Stream("strengths");
        Matrix matrix = SelfRegulation.CommunityMatrix(
            flows,
            shares.Length,
            noise,
            options ?? new(),
            random,
            alpha,
            beta
        );
        return web.ToFileOrder((i, j) => matrix[i, j] - (i == j ? selfRegulation : 0));
    }

    /// <inheritdoc cref="Communities.RandomSpectra.AffordableDraws"/>
    internal int AffordableDraws(InstabilityOptions spreads, int wanted, Execution run) =>
        new RandomFlows(flows, web.RowCount, web.Species.Count, spreads).AffordableDraws(wanted, run);

    /// <summary>The self-regulation needed under a random term, whose spread is this share of the mean flow.</summary>
    internal SelfRegulation SelfRegulationNeeded(double randomTerm, InstabilityOptions options, Execution run) =>
        SelfRegulation.Of(flows, shares.Length, randomTerm / flows.Length, options, run);

    internal static (Summary Instability, double UnstableShare) Instability(
        Link[] flows,
        int rows,
        int species,
        InstabilityOptions options,
        Execution run
    )
    {
        Guard.Between(options.FlowSpread, 0, 3);
        Guard.Between(options.EfficiencySpread, 0, 3);
        var (leading, positive) = new RandomFlows(flows, rows, species, options).Summarise(options.Draws, run);
        return (leading, (double)positive / leading.Count);
    }

    /// <summary>The flows for given margins, or null if no flow has them.</summary>
    internal static EnergyFlows? TryFor(BipartiteNetwork web, IReadOnlyList<double>? margins)
    {
        double[] shares = web.Shares(margins);
        Transport transport = Supply(web, shares);
        return transport.Short.Length > 0 ? null : new(web, shares, transport);
    }

    private static Transport Supply(BipartiteNetwork web, double[] shares)
    {
        Guard.Size(web.Species.Count, Community.MostSpecies, "The maximum-entropy flow");
        return new(web.Canonical.Partners, web.RowCount, shares);
    }

    private static CoexistException Shortage(BipartiteNetwork web, double[] shares, int[] species)
    {
        int[] consumers = Array.FindAll(species, i => i >= web.RowCount);
        int[] resources = Array.FindAll(species, i => i < web.RowCount);
        string Names(int[] group) => Wording.List(group.Select(i => web.Species[web.Order[i]]));
        string Percent(int[] group) => FormattableString.Invariant($"{100 * group.Sum(i => shares[i]):G4}%");

        string demand = $"{Names(consumers)} cannot be supplied, needing {Percent(consumers)} of the flow";
        string supply = $"{(resources.Length > 0 ? Names(resources) : "no resource")}, with {Percent(resources)}";
        return new(
            $"No flow has these margins: {demand} from {supply}. Give other margins, such as the observed ones."
        );
    }
}
