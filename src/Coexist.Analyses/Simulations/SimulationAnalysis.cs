using Coexist.Analyses.Feasibility;
using Coexist.Analyses.FeasibleAreas;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Results.Model;
using Coexist.Sheets;

namespace Coexist.Analyses.Simulations;

/// <summary>`simulate`: abundances over time, and where they end.</summary>
internal static class SimulationAnalysis
{
    private const string Saturating = "saturating";
    private const string LotkaVolterra = "lotka-volterra";
    private const double UsualGamma0 = 0.2;
    private const int MostAbundances = 2_000_000;

    private static readonly Setting<string> Model = Setting.Choice(
        "model",
        "The population model; by default saturating for a web, and lotka-volterra for an interaction matrix.",
        null,
        Saturating,
        LotkaVolterra,
        "full",
        "soft",
        "weighted"
    );
    private static readonly Setting<string> Rates = FeasibilityAnalysis.GrowthRates with { Default = "1" };
    private static readonly Setting<string> Start = Setting.Text(
        "start",
        "FILE|X",
        "The starting abundances; by default 1, or 1/β under full, soft and weighted competition."
    ) with
    {
        Holds = FileHolds.Values,
    };
    private static readonly Setting<double> Gamma0 = StrengthSettings.Gamma0 with
    {
        Help =
            "γ₀, the mutualistic strength; by default half the critical value, or 0.2 under full, soft and "
            + "weighted competition.",
    };
    private static readonly Setting<double> Beta0 = Setting.Number(
        "beta0",
        "β₀, the strength of full, soft or weighted competition.",
        "0.1",
        0,
        1e6
    );
    private static readonly Setting<double> Until = Setting.Number(
        "until",
        "The last time of the trajectory.",
        "100",
        1e-12,
        1e12
    );
    private static readonly Setting<double> Threshold = Setting.Number(
        "threshold",
        "A species below this abundance is extinct for good.",
        "2.220446049250313e-14",
        1e-90,
        1e12
    );
    private static readonly Setting<int> Points = Setting.Count(
        "points",
        "The number of times in the trajectory.",
        "201",
        2,
        5000
    );

    public static readonly AnalysisDefinition Definition = new("simulate")
    {
        Question = "What happens over time?",
        Example = "examples/meadow.csv --model weighted --beta0 0.6 --until 20",
        DrawsSpecies = true,
        Answer = AnalysisDefinition.OneRecord(Add),
        OwnOptions =
        [
            Model,
            Rates,
            Start,
            Until,
            Points,
            Threshold,
            StrengthSettings.Rho,
            StrengthSettings.Delta,
            Gamma0,
            StrengthSettings.HandlingTime,
            AreaAnalysis.Beta,
            Beta0,
        ],
        OwnTables = ["equilibrium", "trajectory"],
    };

    private static void Add(Request request, Result result)
    {
        Network network = request.Network;
        Settings settings = request.Settings;
        string name = settings.Use(Model, result, network is Community ? LotkaVolterra : Saturating);
        Competition? competition = Wording.Member<Competition>(name);
        PopulationModel model = ReadModel(request, result, name, competition);
        double usualStart = competition is null ? 1 : 1 / settings.Get(AreaAnalysis.Beta);
        double[] start = settings.UsePerSpecies(Start with { Default = CsvText.Number(usualStart) }, result, network)
            ?? [];
        var options = new SimulationOptions
        {
            Until = settings.Use(Until, result),
            Points = settings.Use(Points, result),
            Threshold = settings.Use(Threshold, result),
        };
        if ((long)options.Points * start.Length > MostAbundances)
            throw new CoexistException("The trajectory is limited to two million abundances. Ask for fewer --points.");
        double[] rates = settings.UsePerSpecies(Rates, result, network) ?? [];

        Simulation found = model.Simulate(rates, start, options, request.Run);

        SimulationFields.Add(result, network, found, options, competition is null ? Source.Rohr : Source.Wang);
        result.Methods.Add(
            $"The {name} model was integrated with adaptive steps on the logarithms of the abundances, and on to a "
                + "stable equilibrium."
        );
        result.Add(TrajectoryFigure.Of(found, network));
    }

    private static PopulationModel ReadModel(Request request, Result result, string name, Competition? competition)
    {
        if (name == LotkaVolterra)
            return PopulationModel.LotkaVolterra(StrengthFields.Add(request, result).Matrix);

        Settings settings = request.Settings;
        BipartiteNetwork web = request.MutualisticWeb($"The {name} model");
        double handlingTime = settings.Use(StrengthSettings.HandlingTime, result);
        if (competition is not { } kind)
        {
            return PopulationModel.SaturatingMutualism(
                web,
                StrengthFields.Add(request, result).Options,
                handlingTime,
                request.Run
            );
        }

        double beta0 = settings.Use(Beta0, result);
        double gamma0 = settings.Use(Gamma0, result, UsualGamma0);
        double beta = settings.Use(AreaAnalysis.Beta, result);
        return PopulationModel.GuildCompetition(
            web,
            beta0,
            gamma0,
            new()
            {
                Competition = kind,
                Beta = beta,
                HandlingTime = handlingTime,
            }
        );
    }
}
