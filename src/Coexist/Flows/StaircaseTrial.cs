using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.Flows;

/// <summary>
/// One random staircase under equal margins: its nestedness, packed by degree, and its instability (Li and Harte 2023).
/// </summary>
internal sealed record StaircaseTrial
{
    public required double DipoleMoment { get; init; }

    public required double? Nodf { get; init; }

    public required double? TemperatureNestedness { get; init; }

    public required double DiscrepancyNestedness { get; init; }

    public required double Instability { get; init; }

    public required double UnstableShare { get; init; }

    public static StaircaseTrial Of(StaircaseWeb generator, int draws, Execution run)
    {
        Incidence web = generator.DrawLinks(run);
        Link[] flows = MaxEnt.Positive(web, web.EqualShares);
        var (instability, share) = EnergyFlows.Instability(flows, web.Rows, web.Size, new() { Draws = draws }, run);
        return new()
        {
            DipoleMoment = Structure.DipoleMoment.Of(web, web.EqualShares),
            Nodf = Structure.Nodf.Of(web),
            TemperatureNestedness = Temperature.NestednessByDegree(web),
            DiscrepancyNestedness = Discrepancy.NestednessByDegree(web),
            Instability = instability.Mean,
            UnstableShare = share,
        };
    }
}
