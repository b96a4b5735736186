using Coexist.Analyses.Options;
using Coexist.Studies.Plans;

namespace Coexist.Studies.LiHarte2023;

/// <summary>
/// Li and Harte (2023): nestedness against the instability of maximum-entropy flows, over random topologies.
/// </summary>
internal static class MaxEntStudy
{
    public const int SmallestGuild = 3;

    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of community matrices for each topology; by default 200, or 1000 at the paper's scale.",
        null,
        1,
        1_000_000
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
        Question = "Does nestedness stabilise maximum-entropy flows (Li and Harte 2023)?",
        Example = "--out results",
        OwnOptions = [Draws],
        Plan = Plan,
        Summarise = MaxEntSummary.Fill,
    };

    private static void Plan(StudyPlan plan)
    {
        int draws = plan.Use(Draws, quick: 200, paper: 1000);
        int largestGuild = plan.IsPaper ? 20 : 10;
        int websPerSwap = plan.IsPaper ? 25 : 5;
        for (int rows = SmallestGuild; rows <= largestGuild; rows++)
        {
            for (int columns = SmallestGuild; columns <= largestGuild; columns++)
            {
                int cells = rows * columns;
                double cost = cells * (cells + (1.5 * Math.Pow(Math.Min(rows, columns), 2)));
                plan.Add($"{rows} × {columns}", cost, new TopologyTask(rows, columns, websPerSwap, draws).Run);
            }
        }
        foreach (BipartiteNetwork web in plan.Networks(Wanted))
            plan.Add(web.Name, web.Links.Count, _ => [FlowErrorRow.Table.Of(Errors(web))]);
    }

    private static IEnumerable<FlowErrorRow> Errors(BipartiteNetwork web)
    {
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
                };
            }
        }
    }
}
