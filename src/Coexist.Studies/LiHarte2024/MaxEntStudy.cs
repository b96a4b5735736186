using Coexist.Analyses.Options;
using Coexist.Studies.Plans;

namespace Coexist.Studies.LiHarte2024;

/// <summary>
/// Li and Harte (2024): nestedness against the instability of maximum-entropy flows, over random topologies.
/// </summary>
internal static class MaxEntStudy
{
    public const int SmallestGuild = 3;

    // The supplement's grid: its largest guild, and its topologies for each size and matrices for each topology.
    private const int LargestWideGuild = 50;
    private const int WideEffort = 250;
    private const int QuickWideEffort = 32;

    private const int RandomTermDraws = 100;
    private const int QuickRandomTermDraws = 20;

    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of community matrices for each topology of the main grid; by default 200, or 1000 at the "
            + "paper's scale.",
        null,
        1,
        1_000_000
    );

    private static readonly Setting<int> SizeStep = Setting.Count(
        "size-step",
        "The step between guild sizes in the wide grid, which goes to 50; by default 15, or 1 at the paper's scale.",
        null,
        1,
        LargestWideGuild - SmallestGuild
    );

    private static readonly NetworksWanted<BipartiteNetwork> Wanted = new("weighted two-level webs")
    {
        Suits = web => web.IsWeighted,
        QuickCount = 400,
        QuickSpecies = 300,
        AreOptional = true,
    };

    public static readonly Study Definition = new("maxent-nestedness")
    {
        Question = "Does nestedness stabilise maximum-entropy flows (Li and Harte 2024)?",
        Example = "--out results",
        OwnOptions = [Draws, SizeStep],
        Plan = Plan,
        Summarise = MaxEntSummary.Fill,
        OwnTables =
        [
            "correlations",
            "eigenvalue_correlations",
            "flow_errors",
            "random_term",
            "self_regulation",
            "topologies",
            "wide_correlations",
        ],
    };

    private static void Plan(StudyPlan plan)
    {
        int websPerSwap = plan.IsPaper ? 25 : 5;
        PlanMainGrid(plan, websPerSwap);
        foreach (BipartiteNetwork web in plan.Networks(Wanted))
            plan.Add(web.Name, web.Links.Count, _ => [FlowErrorRow.Table.Of(Errors(web))]);
        if (plan.IsFirstFormat)
            return;

        PlanWideGrid(plan);
        int draws = plan.IsPaper ? RandomTermDraws : QuickRandomTermDraws;
        var (rows, columns) = TopologyTask.Plotted;
        double cost = websPerSwap * draws * rows * columns * Math.Pow(rows + columns, 3);
        plan.Add("random term", cost, new RandomTermTask(websPerSwap, draws).Run);
    }

    private static void PlanMainGrid(StudyPlan plan, int websPerSwap)
    {
        int draws = plan.Use(Draws, quick: 200, paper: 1000);
        int largestGuild = plan.IsPaper ? 20 : 10;
        bool isMirrored = plan.IsPaper && !plan.IsFirstFormat;
        for (int rows = SmallestGuild; rows <= largestGuild; rows++)
        {
            for (int columns = SmallestGuild; columns <= (isMirrored ? rows : largestGuild); columns++)
            {
                var task = new TopologyTask(rows, columns, draws) { ServesMirror = isMirrored };
                double webs = TopologyTask.MostSwaps * rows * columns * websPerSwap;
                plan.Add($"{rows} × {columns}", webs * draws * DrawCost(rows, columns), run =>
                    task.RunMain(websPerSwap, run)
                );
            }
        }
    }

    private static void PlanWideGrid(StudyPlan plan)
    {
        int effort = plan.IsPaper ? WideEffort : QuickWideEffort;
        int step = plan.Use(SizeStep, quick: 15, paper: 1);
        int[] guilds = [.. Enumerable.Sequence(LargestWideGuild, SmallestGuild, -step).Reverse()];
        foreach (int rows in guilds)
        {
            foreach (int columns in guilds.Where(columns => columns <= rows))
            {
                var task = new TopologyTask(rows, columns, effort) { ServesMirror = true };
                plan.Add($"{rows} × {columns}, wide grid", effort * effort * DrawCost(rows, columns), run =>
                    task.RunWide(effort, run)
                );
            }
        }
    }

    // Of drawing one matrix's strengths, and of its eigenvalues.
    private static double DrawCost(int rows, int columns) =>
        (rows * columns) + (0.1 * Math.Pow(Math.Min(rows, columns), 3));

    private static IEnumerable<FlowErrorRow> Errors(BipartiteNetwork web)
    {
        double meanFlow = web.Links.Average(link => link.Weight);
        foreach (var (link, error) in web.Links.Zip(EnergyFlows.ForObservedMargins(web).Log10Errors))
        {
            if (error is not null)
            {
                yield return new()
                {
                    Network = web.Name,
                    Resource = web.Species[link.From],
                    Consumer = web.Species[link.To],
                    Log10Error = error.Value,
                    Log10ErrorOfEvenFlow = Math.Log10(link.Weight / meanFlow),
                };
            }
        }
    }
}
