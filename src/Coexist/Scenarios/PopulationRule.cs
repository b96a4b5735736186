using Coexist.Dynamics;
using Coexist.Extinctions;
using Coexist.Networks;

namespace Coexist.Scenarios;

/// <summary>
/// A scenario under the dynamic rule: saturating mutualism (Rohr et al. 2014, Eq. 2), with the growth rates that make
/// the observed abundances an equilibrium. Those rates, and what a resident gains from each partner, outlast the
/// change. A newcomer gets the rate at which it would keep its abundance among the residents as they were.
/// </summary>
internal sealed class PopulationRule : IScenarioRule
{
    // Courses with the same links fill the vector lanes together.
    private const int CoursesPerBatch = 16;

    private readonly Scenario scenario;
    private readonly BipartiteNetwork web;
    private readonly ScenarioOptions options;
    private readonly double gamma0;

    // In canonical order, as are the rates.
    private readonly double[] abundances;
    private readonly Incidence before;
    private readonly Model unchanged;
    private readonly double[] residentRates;

    public PopulationRule(Scenario scenario, ScenarioOptions options, Execution run)
    {
        if (scenario.Web is not BipartiteNetwork { Kind: NetworkKind.Mutualistic } mutualistic)
        {
            throw new CoexistException(
                "The dynamic rule needs a mutualistic web, the only kind that has a population model here. "
                    + "Choose another rule."
            );
        }
        Mutualism.CheckDense(mutualistic, options.Mutualism);
        Guard.Between(options.HandlingTime, 0, 1e6);
        Guard.Require(options.Cascade.Rewiring == 0, options.Cascade.Rewiring, "Rewiring", "0 under the dynamic rule");
        this.scenario = scenario;
        this.options = options;
        web = mutualistic;
        gamma0 = Mutualism.Strength(
            Mutualism.System((BipartiteNetwork)scenario.Original, options.Mutualism),
            options.Mutualism,
            run
        );
        before = new(web.RowCount, web.ColumnCount, scenario.LinksBefore);
        abundances = options.Abundances is { } given ? web.Accept(given) : TotalsOverGuildMeans();
        Guard.Positive(abundances.Min(), nameof(options.Abundances));

        double[] residents = [.. abundances.Select((abundance, i) => scenario.IsNew[i] ? 0 : abundance)];
        unchanged = ModelOf(before);
        residentRates = unchanged.RatesHolding(residents);
        RequireStable(residents, run);
    }

    public bool IsRandom => false;

    public ScenarioOutcome Outcome(Execution run)
    {
        WebChange change = scenario.Change;
        Model model = ModelAfter(change);
        Course course = Settled(model, [change], run)[0];
        double[] end = course.Equilibrium ?? throw NoEquilibrium(course.Outcome);
        int[] lost = [.. Enumerable.Range(0, end.Length).Where(species => end[species] == 0)];
        double?[] invasionRates = model.Law.InvasionRates(course.Parameters, end);
        int[] invaders = [.. lost.Except(change.Removed).Where(species => invasionRates[species] > 0)];

        // The weight that survivors lack is that of a cascade in which exactly these are removed.
        var nobodyFollows = new ExtinctionOptions { Independent = [.. Enumerable.Range(0, end.Length)] };
        var weights = WaveCascade.Of(new(web, scenario.LinksBefore, nobodyFollows, change));
        weights.Start(run.Stream("unused"), change with { Removed = lost });

        double? Wave(int species) => change.Removed.Contains(species) ? 0 : 1;
        return new(
            new(lost.Length, null, 1),
            Array.ConvertAll(web.Places, species => end[species] == 0 ? 1.0 : 0),
            Array.ConvertAll(web.Places, species => end[species] == 0 ? Wave(species) : null),
            Array.ConvertAll(web.Places, species => end[species] == 0 ? null : (double?)weights.ShareLost(species))
        )
        {
            AbundanceRatios = Array.ConvertAll(web.Places, species => end[species] / abundances[species]),
            Invaders = Array.ConvertAll(invaders, species => web.Order[species]),
        };
    }

    public Ending?[] Endings(IReadOnlyList<WebChange> changes, Execution run)
    {
        static Ending? EndingOf(Course course)
        {
            if (course.Equilibrium is not { } end)
                return null;
            return new(Array.ConvertAll(end, abundance => abundance > 0), end.Count(abundance => abundance == 0));
        }
        bool shareLinks = changes.All(change => change.HasLinksOf(scenario.Change));
        Model? shared = shareLinks ? ModelAfter(scenario.Change) : null;
        WebChange[][] batches = [.. changes.Chunk(shareLinks ? CoursesPerBatch : 1)];
        return run.MapMany("Following other changes", batches.Length, batch =>
            Array.ConvertAll(Settled(shared ?? ModelAfter(batches[batch][0]), batches[batch], run), EndingOf)
        );
    }

    private static CoexistException NoEquilibrium(Outcome outcome) =>
        new(
            outcome == Coexist.Outcome.Unbounded
                ? "After this change the populations grow without bound. Give a handling time above 0."
                : "After this change the populations reach no stable equilibrium. Give a weaker γ₀, or another rule."
        );

    private Model ModelOf(Incidence links)
    {
        double Strength(int species)
        {
            int partners = scenario.IsNew[species] ? links.Degrees[species] : before.Degrees[species];
            return gamma0 * Math.Pow(Math.Max(1, partners), -options.Mutualism.Delta);
        }
        double[] strengths = [.. Enumerable.Range(0, links.Size).Select(Strength)];
        double rho = options.Mutualism.Rho;
        GuildLaw law = GuildLaw.Saturating(links, options.HandlingTime);
        return new(law, GuildLaw.Parameters([], strengths, rho), GlobalStability.IsProved(links, strengths, rho));
    }

    private Model ModelAfter(WebChange change)
    {
        if (change.HasLinksOf(WebChange.None))
            return unchanged;
        return ModelOf(new(web.RowCount, web.ColumnCount, change.AppliedTo(scenario.LinksBefore)));
    }

    // The changes must have the model's links.
    private Course[] Settled(Model model, WebChange[] changes, Execution run)
    {
        double[] newcomerRates = model.RatesHolding(abundances);
        double[] rates = [.. scenario.IsNew.Select((isNew, i) => isNew ? newcomerRates[i] : residentRates[i])];
        double[] StartOf(WebChange change)
        {
            double[] start = [.. abundances];
            foreach (int species in change.Removed)
                start[species] = 0;
            return start;
        }
        return model.Settled(rates, Array.ConvertAll(changes, StartOf), run);
    }

    // Otherwise the losses would be those of the instability, and not of the change.
    private void RequireStable(double[] residents, Execution run)
    {
        const double Rounding = 1e-3;
        if (unchanged.IsGloballyStable)
            return;
        Course course = unchanged.Settled(residentRates, [residents], run)[0];
        bool stays = course.Equilibrium?.Zip(residents).All(x => Math.Abs(x.First - x.Second) <= Rounding * x.Second)
            ?? false;
        if (!stays || course.Nudges > 0)
        {
            throw new CoexistException(
                "At these strengths and abundances the community is unstable before any change. Give a weaker γ₀."
            );
        }
    }

    // The means are the residents', so that an arrival changes none of their abundances. A species without links counts
    // as seen once.
    private double[] TotalsOverGuildMeans()
    {
        double lightest = web.Links.Select(link => link.Weight).DefaultIfEmpty(1).Min();
        double[] scaled = new double[before.Size];
        foreach (Guild guild in before.Guilds)
        {
            double mean = guild.Members.Where(i => !scenario.IsNew[i]).Average(i => before.Totals[i]);
            foreach (int i in guild.Members)
                scaled[i] = Math.Max(lightest, scenario.IsNew[i] ? web.Canonical.Totals[i] : before.Totals[i]) / mean;
        }
        return scaled;
    }

    /// <summary>The model on one set of links, complete but for the growth rates.</summary>
    private sealed record Model(GuildLaw Law, double[] Constants, bool IsGloballyStable)
    {
        private static readonly double ExtinctBelow = new SimulationOptions().Threshold;

        public double[] RatesHolding(double[] equilibrium) => Law.RatesHolding(Constants, equilibrium);

        public Course[] Settled(double[] rates, double[][] starts, Execution run)
        {
            double[] parameters = [.. rates, .. Constants];
            Course[] courses = Array.ConvertAll(starts, start => new Course(Law, parameters, start, ExtinctBelow));
            if (IsGloballyStable)
                DirectSettler.Settle(Law, courses, run.Cancellation);
            else
                Settler.Settle(Law, courses, checkStability: true, run.Cancellation);
            return courses;
        }
    }
}
