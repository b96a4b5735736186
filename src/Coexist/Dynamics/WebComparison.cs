using Coexist.Communities;
using Coexist.Dynamics;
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
        MutualismOptions mutualism = (options ??= new()).Mutualism;
        Execution run = execution ?? Execution.Default;
        mutualism = mutualism with { Gamma0 = Mutualism.Strength(Mutualism.System(web, mutualism), mutualism, run) };

        // The draw keeps the observed web's order of species, so that no result depends on how it happens to sort.
        var drawn = new MutualisticSystem(
            NullModel.Bascompte.DrawBatch(web.Canonical, 0, 1, run).First(),
            mutualism.Rho,
            mutualism.Delta
        );
        (string Name, PopulationModel Model)[] webs =
        [
            ("observed", PopulationModel.SaturatingMutualism(web, mutualism, options.HandlingTime)),
            (
                "randomised",
                new(
                    web,
                    GuildLaw.Saturating(drawn.Web, options.HandlingTime),
                    GuildLaw.Parameters([], drawn.Strengths(mutualism.Gamma0.Value), mutualism.Rho)
                )
            ),
            (
                "no-mutualism",
                PopulationModel.SaturatingMutualism(web, mutualism with { Gamma0 = 0 }, options.HandlingTime)
            ),
        ];
        RandomStream random = run.Stream("comparison");
        double[] equilibrium = web.ToFileOrder([.. web.Species.Select(_ => Math.Exp(random.NextNormal()))]);
        return run.Map("Comparing webs", 9, pair => new WebComparison(
            webs[pair / 3].Name,
            webs[pair % 3].Name,
            webs[pair % 3]
                .Model.Simulate(
                    webs[pair / 3].Model.GrowthRatesFor(equilibrium),
                    Vectors.Filled(equilibrium.Length, 1),
                    new()
                    {
                        Until = 20,
                        Points = 41,
                        Tolerance = 1e-5,
                    },
                    run.Inner("comparison", pair)
                )
        ));
    }
}
