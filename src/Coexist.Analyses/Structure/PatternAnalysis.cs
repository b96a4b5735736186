using Coexist.Analyses.Measures;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Verdicts;
using Coexist.Generators;
using Coexist.Structure;

namespace Coexist.Analyses.Structure;

/// <summary>Sets nestedness, modularity and in-block nestedness against their null models.</summary>
/// <param name="request">The request.</param>
/// <param name="choice">The measures of structure, and any null model that was asked for.</param>
internal sealed class PatternAnalysis(Request request, MeasureChoice choice)
{
    /// <summary>Whether the measures include all that a pattern is judged by.</summary>
    public bool IsPossible => !Measures.Except(choice.Measures).Any();

    /// <summary>The measures whose test under the chosen null model is one of these.</summary>
    public Measure[] Shared
    {
        get
        {
            if (choice.Model == NullModel.Curveball)
                return Measures;
            return choice.Model == NullModel.Bascompte ? [Nodf.Measure] : [];
        }
    }

    private Measure[] Measures =>
        request.Network is FoodWeb
            ? [Nodf.Measure, Modules.Binary]
            : [Nodf.Measure, Modules.Binary, NestedBlocks.Measure];

    /// <param name="known">The measures with their options, and the comparisons that were made already.</param>
    public PatternSupport Find(MeasuredValue[] known)
    {
        SequentialTest? Finished(Measure measure, NullModel model)
        {
            NullComparison? made = known.Single(value => value.Measure.Name == measure.Name).Test?.Comparison;
            return model == choice.Model && made?.Draws.Count >= SequentialTest.MostDraws
                ? SequentialTest.From(made)
                : null;
        }
        SequentialTest Drawn(Measure measure, NullModel model, Network web, Execution run)
        {
            Measure own = known.Single(value => value.Measure.Name == measure.Name).Measure.WithShortSearch(web);
            return model.Test(web, [own], twoSided: false, run)[0];
        }
        SequentialTest Test(Measure measure, NullModel model, string topic, string claim)
        {
            SequentialTest test = Finished(measure, model) ?? Drawn(measure, model, request.Network, request.Run);
            bool Holds(Network part, Execution run) => Drawn(measure, model, part, run).IsHigher;
            if (test.IsHigher)
                request.Rechecks.Add(new(topic, claim, Holds) { IsCostly = measure != Nodf.Measure });
            return test;
        }
        SequentialTest? OfPartition(Measure measure, string topic, string claim) =>
            VerdictTests.OfPartitions(request) || Finished(measure, NullModel.Curveball) is not null
                ? Test(measure, NullModel.Curveball, topic, claim)
                : null;

        return new(
            Test(
                Nodf.Measure,
                NullModel.Bascompte,
                PatternFields.NestedTopic,
                "the web is more nested than those with roughly its numbers of partners"
            ),
            Test(
                Nodf.Measure,
                NullModel.Curveball,
                PatternFields.NestedTopic,
                "it is more nested than those with exactly its numbers of partners"
            ),
            OfPartition(Modules.Binary, PatternFields.ModularTopic, "it is more modular than chance"),
            request.Network is FoodWeb
                ? null
                : OfPartition(
                    NestedBlocks.Measure,
                    PatternFields.InBlockTopic,
                    "it scores above chance for nestedness within blocks"
                )
        );
    }
}
