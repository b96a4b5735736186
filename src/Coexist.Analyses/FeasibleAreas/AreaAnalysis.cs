using Coexist.Analyses.Description;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Dynamics;
using Coexist.Results.Model;

namespace Coexist.Analyses.FeasibleAreas;

/// <summary>`feasible-area`: a record for each kind of competition.</summary>
internal static class AreaAnalysis
{
    private const string Heun = "heun";

    public static readonly Setting<double> Beta = Setting.Number(
        "beta",
        "β, the competition within a species.",
        "5",
        1e-6,
        1e6
    );
    public static readonly Setting<int> GridSize = Setting.Count(
        "grid",
        "The number of values of β₀ and of γ₀.",
        "100",
        2,
        500
    );
    private static readonly Setting<Competition[]> Competitions = Setting.List(
        Setting.Choice<Competition>(
            "competition",
            "Who competes with whom; by default all three in turn.",
            "full,soft,weighted"
        ),
        "full|soft|weighted"
    );
    private static readonly Setting<double> Alpha = Setting.Number(
        "alpha",
        "α, every species' intrinsic growth rate.",
        "1",
        1e-6,
        1e6
    );
    private static readonly Setting<double[]> Beta0Range = Range("beta0-range", "β₀");
    private static readonly Setting<double[]> Gamma0Range = Range("gamma0-range", "γ₀");
    private static readonly Setting<string> Method = Setting.Choice(
        "method",
        "How cells are decided; heun is the paper's procedure with fixed steps, hundreds of times slower.",
        "auto",
        "auto",
        Heun
    );
    private static readonly Setting<bool> PredictOnly = Setting.Flag(
        "predict-only",
        "Give the analytic prediction without simulating."
    );

    public static readonly AnalysisDefinition Definition = new("feasible-area")
    {
        Question = "Which strengths of competition and mutualism keep everyone?",
        Example = "examples/meadow.csv --grid 40",
        Answer = Answer,
        OwnOptions =
        [
            Competitions,
            StrengthSettings.HandlingTime,
            GridSize,
            Method,
            PredictOnly,
            Alpha,
            Beta,
            Beta0Range,
            Gamma0Range,
        ],
        OwnTables = ["cells"],
    };

    private static Result[] Answer(Request request)
    {
        BipartiteNetwork web = request.MutualisticWeb("feasible-area");
        List<Result> records = [];
        List<AreaMap> maps = [];
        foreach (Competition competition in request.Settings.Get(Competitions).Distinct())
        {
            Result result = DescriptionAnalysis.Start(web);
            FeasibleAreaOptions options = ReadOptions(request.Settings, result, competition);
            var area = new AreaSummary(FeasibleArea.Map(web, options, request.Run));
            AreaFields.Add(result, competition, area);
            records.Add(result);
            maps.Add(new(options, area));
        }

        records[0].Add(AreaFigures.Maps(maps));
        if (maps[0].Area.IsSimulated)
            records[0].Add(AreaFigures.JacobianEntries(web, maps));
        return [.. records];
    }

    private static FeasibleAreaOptions ReadOptions(Settings settings, Result result, Competition competition)
    {
        result.Setting(Competitions.FieldName, "Who competes with whom.", competition, FieldRole.Key);
        double[] beta0 = settings.Use(Beta0Range, result);
        double[] gamma0 = settings.Use(Gamma0Range, result);
        return new()
        {
            Model = new()
            {
                Competition = competition,
                Beta = settings.Use(Beta, result),
                HandlingTime = settings.Use(StrengthSettings.HandlingTime, result),
            },
            Alpha = settings.Use(Alpha, result),
            Grid = settings.Use(GridSize, result),
            Beta0 = (beta0[0], beta0[1]),
            Gamma0 = (gamma0[0], gamma0[1]),
            Method = ReadMethod(settings, result),
        };
    }

    private static AreaMethod ReadMethod(Settings settings, Result result)
    {
        if (settings.Get(PredictOnly))
            return AreaMethod.PredictOnly;
        return settings.Use(Method, result) == Heun ? AreaMethod.Heun : AreaMethod.Auto;
    }

    private static Setting<double[]> Range(string name, string symbol)
    {
        Setting<double[]> list = Setting.List(
            Setting.Number(name, $"The least and greatest {symbol}.", "0,1", 0, 1e6),
            "FROM,TO"
        );
        double[] Parse(string text)
        {
            double[] ends = list.Parse(text);
            if (ends.Length != 2 || ends[0] >= ends[1])
                throw Setting.Wrong(name, "two rising numbers, such as 0,1", text);
            return ends;
        }
        return list with { Parse = Parse };
    }
}
