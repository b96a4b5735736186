using Coexist.Dynamics;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.FeasibleAreas;

/// <summary>The fields, table and findings of `feasible-area`.</summary>
internal static class AreaFields
{
    private const string Unsimulated = "--predict-only simulates nothing";
    private const string NoJacobian = "no such cell has two survivors that interact";

    public static readonly Field Feasible = new("feasible_area")
    {
        Label = "Feasible area",
        Scale = "0 to 1",
        Meaning = "share of the grid where every species persists",
        WhyNull = Unsimulated,
    };
    private static readonly Field Predicted = new("predicted_area")
    {
        Label = "Predicted area",
        Scale = "0 to 1",
        Meaning = "by the linearised model (Eq. 6 or 10)",
    };
    private static readonly Field Agreement = new("agreement")
    {
        Label = "Agreement",
        Scale = "0 to 1",
        Meaning = "share of cells where the two agree",
        WhyNull = Unsimulated,
    };
    private static readonly Field Saturated = new("saturated_area")
    {
        Label = "Saturated area",
        Scale = "0 to 1",
        Meaning = "predicted if mutualism is saturated (Eq. 22)",
    };
    private static readonly Field Unbounded = new("unbounded_cells")
    {
        Label = "Unbounded cells",
        Meaning = "where abundances grow without bound",
        WhyNull = Unsimulated,
    };
    private static readonly Field Undecided = new("undecided_cells")
    {
        Label = "Undecided cells",
        Meaning = "where no stable equilibrium was reached",
        WhyNull = Unsimulated,
    };
    private static readonly Field LargestBeta0 = new("largest_beta0")
    {
        Label = "Largest β₀",
        Meaning = "that loses no species at some γ₀ of the grid",
    };

    // Each of these stands twice: over all cells, and with "_coexisting" over the coexisting ones.
    private static readonly Field May = new("may_criterion")
    {
        Label = "May's criterion",
        Scale = "positive if stable",
        Meaning = "d − σ√(NC), from the survivors' Jacobians",
        Source = Source.May,
        WhyNull = NoJacobian,
    };
    private static readonly Detail SelfRegulation = new("jacobian_self_regulation", "d")
    {
        Meaning = "minus the mean of the diagonal",
    };
    private static readonly Detail Spread = new("jacobian_sd", "σ")
    {
        Meaning = "standard deviation of the other entries that are not zero",
    };
    private static readonly Detail Size = new("jacobian_species", "N") { Meaning = "mean number of survivors" };
    private static readonly Detail Connectance = new("jacobian_connectance", "C")
    {
        Meaning = "share of those entries that are not zero",
    };
    private static readonly Detail Mean = new("jacobian_mean", "mean") { Meaning = "their mean" };
    private static readonly Detail Magnitude = new("jacobian_magnitude", "|mean|")
    {
        Meaning = "the mean of their absolute values",
    };
    private static readonly Field ForPredation = new("predation_criterion")
    {
        Label = "For predation",
        Scale = "positive if stable",
        Meaning = "Allesina and Tang's form (Eq. 26)",
        Source = Source.AllesinaTang,
    };
    private static readonly Field ForMutualism = new("mutualism_criterion")
    {
        Label = "For mutualism",
        Scale = "positive if stable",
        Meaning = "Allesina and Tang's form (Eq. 27)",
        Source = Source.AllesinaTang,
    };

    public static void Add(Result result, Competition competition, AreaSummary area)
    {
        int? undecided = area.Count(Outcome.Undecided);
        result
            .Section("Which strengths keep everyone?", Source.Wang)
            .Add(Feasible, area.Feasible)
            .Add(Predicted, area.Predicted)
            .Add(Agreement, area.Agreement)
            .Add(Saturated, area.Saturated)
            .Add(Unbounded, area.Count(Outcome.Unbounded))
            .Add(Undecided, undecided)
            .Add(LargestBeta0, area.LargestBeta0, area.IsSimulated ? "no cell keeps every species" : Unsimulated);
        if (undecided > 0)
        {
            result.Note(
                $"{Wording.Count(undecided.Value, "cell")} reached no stable equilibrium, and count as not coexisting."
            );
        }
        if (area.IsSimulated)
        {
            AddCriteria(result, "Is it stable by the random-matrix criteria, over all cells?", "", area.Jacobian);
            AddCriteria(result, "And over the coexisting cells?", "_coexisting", area.CoexistingJacobian);
            string share = Readable.Percent(area.Feasible);
            result.Add(
                new Finding(
                    "feasible-area",
                    $"Under {Wording.Hyphenated(competition)} competition, every species persists at {share} of "
                        + "the strengths tried"
                )
                {
                    Evidence =
                        $"{Wording.Grouped(area.Cells.Count)} combinations of competition and mutualism were simulated",
                    Assumptions =
                        "The share depends on the range of strengths chosen. "
                        + $"A linear approximation gives {Readable.Percent(area.Predicted)}",
                }
            );
        }
        result.Methods.Add(
            $"The feasible area ({Source.Wang.Short}) is the share of a grid of competitive and mutualistic "
                + "strengths at which a trajectory from abundances α/β reaches a stable equilibrium with every species."
        );
        result.Add(Cells(area), ("coexist", Unsimulated));
    }

    private static void AddCriteria(Result result, string question, string ending, JacobianStatistics? jacobian)
    {
        string noCorrection = jacobian is null ? NoJacobian : "the Jacobian's entries have no spread";
        result
            .Section(question, Source.Wang)
            .Add(May.Suffixed(ending), jacobian?.May)
            .Add(SelfRegulation.Suffixed(ending), jacobian?.SelfRegulation)
            .Add(Spread.Suffixed(ending), jacobian?.Spread)
            .Add(Size.Suffixed(ending), jacobian?.Species)
            .Add(Connectance.Suffixed(ending), jacobian?.Connectance)
            .Add(Mean.Suffixed(ending), jacobian?.Mean)
            .Add(Magnitude.Suffixed(ending), jacobian?.MeanMagnitude)
            .Add(ForPredation.Suffixed(ending), jacobian?.AllesinaTangPredation, noCorrection)
            .Add(ForMutualism.Suffixed(ending), jacobian?.AllesinaTangMutualism, noCorrection);
    }

    private static Table Cells(AreaSummary area) =>
        Table
            .Of("cells", "The cells of the grid", area.Cells)
            .With("beta0", "the strength of competition", cell => cell.Beta0)
            .With("gamma0", "the strength of mutualism", cell => cell.Gamma0)
            .With("coexist", "whether every species persists", cell => area.IsSimulated ? cell.Coexists : null)
            .With("predicted", "whether Eq. 6 or 10 says so", cell => cell.Predicted)
            .With("predicted_saturated", "whether Eq. 22 says so", cell => cell.PredictedSaturated)
            .With("outcome", "where the dynamics end", cell => cell.Outcome);
}
