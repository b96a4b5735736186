using Coexist.Dynamics;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>One web under the growth rates that suit another (Rohr et al. 2014, Fig. 2).</summary>
/// <param name="RatesFor">
/// The web for which the growth rates make one set of log-normal abundances an equilibrium: "observed", "randomised" or
/// "no-mutualism".
/// </param>
/// <param name="Web">The web that is simulated.</param>
/// <param name="Simulation">Its dynamics from abundances of 1.</param>
public sealed record WebComparison(string RatesFor, string Web, Simulation Simulation)
{
    private static readonly SimulationOptions ShortRun = new()
    {
        Until = 20,
        Points = 41,
        Tolerance = 1e-5,
    };

    /// <summary>
    /// The observed web, a draw of Bascompte's null model and the web without mutualism, each under the growth rates of
    /// each.
    /// </summary>
    public static IReadOnlyList<WebComparison> Of(
        BipartiteNetwork web,
        PersistenceOptions? options = null,
        Execution? execution = null
    )
    {
        Execution run = execution ?? Execution.Default;
        (string Name, PopulationModel Model)[] webs = ThreeWebs(web, options ?? new(), run);
        RandomStream random = run.Stream("comparison");
        double[] equilibrium = web.ToFileOrder([.. web.Species.Select(_ => Math.Exp(random.NextNormal()))]);
        double[] start = Vectors.Filled(equilibrium.Length, 1);

        WebComparison Compare(int pair)
        {
            var suited = webs[pair / webs.Length];
            var simulated = webs[pair % webs.Length];
            IReadOnlyList<double> rates = suited.Model.GrowthRatesFor(equilibrium);
            Simulation simulation = simulated.Model.Simulate(rates, start, ShortRun, run.Inner("comparison", pair));
            return new(suited.Name, simulated.Name, simulation);
        }
        return run.Map("Comparing webs", webs.Length * webs.Length, Compare);
    }

    private static (string, PopulationModel)[] ThreeWebs(
        BipartiteNetwork web,
        PersistenceOptions options,
        Execution run
    )
    {
        MutualismOptions strengths = options.Mutualism;
        double gamma0 = Mutualism.Strength(Mutualism.DenseSystem(web, strengths), strengths, run);
        PopulationModel At(double strength) =>
            PopulationModel.SaturatingMutualism(web, strengths with { Gamma0 = strength }, options.HandlingTime);

        // The draw keeps the observed web's order of species, so that no result depends on how it happens to sort.
        Incidence links = NullModel.Bascompte.DrawBatch(web, 0, 1, run).First();
        double[] constants = GuildLaw.Constants(new(links, strengths.Rho, strengths.Delta), gamma0);
        var randomised = new PopulationModel(web, GuildLaw.Saturating(links, options.HandlingTime), constants);
        return [("observed", At(gamma0)), ("randomised", randomised), ("no-mutualism", At(0))];
    }
}
