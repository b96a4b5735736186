using Coexist.Flows;
using Coexist.Networks;

namespace Coexist.Tests;

public class MaxEntTests
{
    [Fact]
    public void Existence_follows_the_marriage_condition_and_margins_hold() =>
        Webs.Any(5, 6)
            .Holds(
                web =>
                {
                    bool exists = Enumerable
                        .Range(1, (1 << web.ColumnCount) - 1)
                        .All(set =>
                            web.Links.Where(link => ((set >> (link.To - web.RowCount)) & 1) != 0)
                                .DistinctBy(link => link.From)
                                .Count() * web.ColumnCount
                            >= int.PopCount(set) * web.RowCount
                        );
                    if (exists)
                    {
                        HasItsMargins(EnergyFlows.For(web));
                    }
                    else
                    {
                        Assert.Contains(
                            "\"column ",
                            Assert.Throws<CoexistException>(() => EnergyFlows.For(web)).Message
                        );
                    }
                },
                300
            );

    [Theory, InlineData(1e-3), InlineData(1e-7), InlineData(1e-11), InlineData(0)]
    public void Margins_hold_up_to_the_boundary(double room)
    {
        EnergyFlows flows = EnergyFlows.For(Webs.Of("1100 1110 0011 0011"), [1, 1 + room, 1, 1 - room, 1, 1, 1, 1]);
        HasItsMargins(flows);
        Expect.Within(room / 4, flows.Flows.Single(link => link is { From: 1, To: 6 }).Weight, 1e-12);
    }

    [Fact]
    public void The_solver_agrees_with_the_closed_form() => Assert.All(Enumerable.Range(1, 40), seed =>
        {
            Incidence web = new StaircaseWeb(3 + (seed % 18), 20 - (seed % 7), 0).DrawLinks(new() { Seed = seed });
            Expect.Close(
                MaxEnt.ClosedForm(web, web.EqualShares).Select(link => Math.Log(link.Weight)),
                MaxEnt.Fit(web, web.EqualShares).Select(link => Math.Log(link.Weight)),
                1e-8
            );
        });

    private static void HasItsMargins(EnergyFlows flows) =>
        Expect.Close(
            flows.Margins,
            flows.Margins.Select(
                (_, i) => flows.Flows.Where(link => link.From == i || link.To == i).Sum(link => link.Weight)
            ),
            1e-10
        );
}
