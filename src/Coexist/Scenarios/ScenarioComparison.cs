using Coexist.Extinctions;

namespace Coexist.Scenarios;

/// <summary>
/// A scenario beside like changes by chance: in the species lost, and in any measures of what is left.
/// </summary>
/// <param name="Lost">
/// The species that each like change loses, on average; without those that cannot be decided.
/// </param>
/// <param name="Changes">The number of like changes.</param>
/// <param name="AreAll">Whether they are every such change there is.</param>
/// <param name="Measures">Each measure's values.</param>
internal sealed record ScenarioComparison(double[] Lost, int Changes, bool AreAll, MeasureChange[] Measures)
{
    /// <param name="scenario">The scenario.</param>
    /// <param name="options">Its rule.</param>
    /// <param name="measures">The measures, with γ₀ settled, and any lists in the order of the scenario's web.</param>
    /// <param name="draws">The like changes; and under a random rule, the endings behind each mean.</param>
    /// <param name="run">The seed and threads.</param>
    public static ScenarioComparison Of(
        Scenario scenario,
        ScenarioOptions options,
        Measure[] measures,
        int draws,
        Execution run
    )
    {
        var rule = IScenarioRule.For(scenario, options, run);
        var (like, areAll) = LikeChanges.Of(scenario, draws, run);
        var trials = new Trials(scenario, rule, run);
        Measure[] brief = Array.ConvertAll(measures, measure => measure.With(measure.Options.WithFewerRuns()));

        // The longest part comes first, so that its pace is known early.
        Trial[] others = trials.Of(like, rule.IsRandom ? draws / like.Length : 1, brief, "like");
        double?[] before = new Remnant(scenario.Original, scenario.OriginalPlaces).Values(measures, run);
        Trial[] own = rule.IsRandom ? trials.Of([scenario.Change], draws, brief, "own") : [trials.OfScenario(measures)];

        // Where the scenario is among the like changes, it has one value, and not two that differ by noise.
        if (!rule.IsRandom)
        {
            others = Array.ConvertAll(others, trial =>
                trial.Change.IsSameAs(scenario.Change) ? own[0] with { Index = trial.Index } : trial
            );
        }

        double[] lost =
        [
            .. others.GroupBy(trial => trial.Index).Select(same => same.Average(trial => trial.Lost)).OfType<double>(),
        ];
        MeasureChange ChangeOf(Measure measure, int column) =>
            new(measure, before[column], Defined(own, column), Defined(others, column)) { Endings = own.Length };
        return new(lost, like.Length, areAll, [.. measures.Select(ChangeOf)]);
    }

    private static double[] Defined(Trial[] trials, int column) =>
        [.. trials.Select(trial => trial.Values?[column]).OfType<double>()];

    /// <summary>One ending of a change. Its numbers are null if it cannot be decided.</summary>
    private sealed record Trial(int Index, WebChange Change, double? Lost, double?[]? Values);

    private sealed class Trials(Scenario scenario, IScenarioRule rule, Execution run)
    {
        /// <summary>The scenario's one ending, measured with the random numbers of the web before it.</summary>
        public Trial OfScenario(Measure[] measures) =>
            Measured(0, scenario.Change, rule.Endings([scenario.Change], run)[0], measures, run);

        /// <summary>So many endings of each change.</summary>
        public Trial[] Of(WebChange[] changes, int repeats, Measure[] measures, string purpose)
        {
            WebChange[] all = [.. Enumerable.Repeat(changes, repeats).SelectMany(once => once)];
            Ending?[] endings = rule.Endings(all, run with { Seed = run.Inner(purpose, -1).Seed });
            return run.Map("Measuring what is left", all.Length, k =>
                Measured(k % changes.Length, all[k], endings[k], measures, run.Inner(purpose, k))
            );
        }

        private Trial Measured(int index, WebChange change, Ending? ending, Measure[] measures, Execution own)
        {
            if (ending is null)
                return new(index, change, null, null);
            var remnant = Remnant.Of(scenario.Web, change.AppliedTo(scenario.LinksBefore), ending.IsAlive);
            return new(index, change, ending.MeanLost, remnant.Values(measures, own));
        }
    }
}
