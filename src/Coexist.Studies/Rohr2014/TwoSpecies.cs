using Coexist.Communities;
using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Studies.Rohr2014;

/// <summary>The two competitors with which the paper explains feasibility (its Figs. 1, 3 and 4A).</summary>
internal static class TwoSpecies
{
    private const double MostRate = 2;
    private const double LeastAbundance = -0.6;
    private const double MostAbundance = 3.4;

    private static readonly TwoCompetitors Example = new(0.5);
    private static readonly TwoCompetitors[] EverWeaker = [new(0.8), new(0.6), new(0.4), new(0.2)];
    private static readonly Case[] Cases = [new("A", 1, 1), new("B", 0.6, 1.6), new("C", 1.6, 0.6)];

    public static void Add(Result result)
    {
        result.Add(
            Table
                .Of("two_species_equilibria", "Two competitors with ρ = 0.5", Cases)
                .With("case", "its letter in the figure", own => own.Letter)
                .With("first_rate", "the first species' growth rate", own => own.FirstRate)
                .With("second_rate", "the second's", own => own.SecondRate)
                .With("first_abundance", "the first's abundance where the isoclines cross", own =>
                    own.Equilibrium.First
                )
                .With("second_abundance", "the second's", own => own.Equilibrium.Second)
        );
        result.Add(
            Table
                .Of("two_species_domains", "The growth rates at which two competitors coexist", EverWeaker)
                .With("rho", "their competition", pair => pair.Rho)
                .With("angle", "the domain's width in degrees", pair => pair.DomainAngle)
                .With("share", "its share of all positive growth rates", pair => pair.DomainShare)
        );
        result.Add(IsoclineFigure());
        result.Add(DomainFigure());
    }

    private static Figure IsoclineFigure() =>
        new(
            "two_species_isoclines",
            "Two competitors with ρ = 0.5. Their isoclines cross at positive abundances (A) only if the growth rates "
                + "lie in the shaded domain, whose centre is the structural vector.",
            () => [.. Cases.Select(Isoclines), DomainWithCases()],
            Across: 2,
            Width: 380,
            Height: 380
        );

    private static Figure DomainFigure() =>
        new(
            "two_species_domains",
            "The growth rates at which two competitors coexist. The domain widens as their competition weakens.",
            () => Array.ConvertAll(EverWeaker, Domain),
            Across: 4,
            Width: 280,
            Height: 290
        );

    private static Panel Isoclines(Case own)
    {
        double[] ends = [LeastAbundance, MostAbundance];
        var (first, second) = own.Equilibrium;
        Mark[] marks =
        [
            new Rule(0, Upright: false, Colours.Grey),
            new Rule(0, Upright: true, Colours.Grey),
            new Line(
                ends.Select(other => (own.FirstRate - (Example.Rho * other), other)),
                Colours.Blue,
                "species 1 steady"
            ),
            new Line(
                ends.Select(other => (other, own.SecondRate - (Example.Rho * other))),
                Colours.Orange,
                "species 2 steady"
            ),
            new Dots([(first, second)], Colours.Ink, Size: 9),
        ];
        return new("Abundance of species 1", "Abundance of species 2", marks)
        {
            Title = $"{own.Letter}: {(first > 0 && second > 0 ? "feasible" : "not feasible")}",
            XRange = (LeastAbundance, MostAbundance),
            YRange = (LeastAbundance, MostAbundance),
        };
    }

    private static Panel Domain(TwoCompetitors pair)
    {
        double side = pair.Rho * MostRate;
        var cone = new Area(
            [(0, 0), (MostRate, side), (MostRate, MostRate), (side, MostRate)],
            Colours.Faint(Colours.Sky)
        );
        return new("Growth rate of species 1", "Growth rate of species 2", [cone])
        {
            Title = $"ρ = {pair.Rho}",
            XRange = (0, MostRate),
            YRange = (0, MostRate),
        };
    }

    private static Panel DomainWithCases()
    {
        const double BesideDot = 0.07;
        Panel domain = Domain(Example);
        Mark[] marks =
        [
            .. domain.Marks,
            new Line([(0, 0), (MostRate, MostRate)], Colours.Red, "structural vector"),
            new Dots(Cases.Select(own => (own.FirstRate, own.SecondRate)), Colours.Ink, Size: 9),
            .. Cases.Select(own => new Words(
                own.FirstRate + BesideDot,
                own.SecondRate - BesideDot,
                own.Letter,
                Side: 1
            )),
        ];
        return domain with { Marks = marks };
    }

    private sealed record Case(string Letter, double FirstRate, double SecondRate)
    {
        public (double First, double Second) Equilibrium => Example.Equilibrium(FirstRate, SecondRate);
    }
}
