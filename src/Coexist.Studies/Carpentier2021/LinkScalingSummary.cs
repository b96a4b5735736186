using Coexist.Results.Model;
using Coexist.Statistics;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Carpentier2021;

/// <summary>How well the link exponent predicts, over all networks and in each type.</summary>
internal static class LinkScalingSummary
{
    private const string TooFew = StudyTables.TooFew;

    private static readonly Field MeanFitted = MeanFit("fitted", "L = aS^b");
    private static readonly Field MeanLaw = MeanFit("law", "L = (S/2)^b");
    private static readonly Field MeanLoss = MeanFit("loss", "species lost (Eq. 4)");
    private static readonly Field MeanFittedCorrelation = new("mean_fitted_correlation")
    {
        Label = "Mean r, L = aS^b",
        Scale = "at most 1",
        Meaning = "which the paper gives as its R²",
        WhyNull = TooFew,
    };
    private static readonly Field MeanPaddedLoss = MeanFit("padded_loss", "species lost, padded") with
    {
        Meaning = "with finished runs kept to the end of the longest, as in the paper",
    };
    private static readonly Field RobustnessFit = new("robustness_r_squared")
    {
        Label = "R², robustness",
        Scale = "at most 1",
        Meaning = "of Eq. 5 across networks, without fitting",
        WhyNull = TooFew,
    };

    // A field's name is the type of network, and then one of these.
    private static readonly Field Count = new("_count") { Label = "Networks", Meaning = "of this type" };
    private static readonly Field MeanExponent = new("_mean_exponent")
    {
        Label = "Mean b",
        Scale = "usually 1 to 2",
        Meaning = "the link exponent",
    };
    private static readonly Detail ExponentVariance = new("_exponent_variance", "variance")
    {
        Meaning = "of b",
        WhyNull = TooFew,
    };
    private static readonly Detail ExponentSlope = new("_exponent_slope", "slope on species")
    {
        Meaning = "of b against the number of species",
        WhyNull = TooFew,
    };
    private static readonly Field AcrossSlope = new("_across_slope")
    {
        Label = "Slope across networks",
        Meaning = "of log L on log S, from the exponents (Eq. 6)",
        WhyNull = TooFew,
    };
    private static readonly Field StabilityFit = new("_stability_r_squared")
    {
        Label = "R², leading eigenvalue",
        Scale = "at most 1",
        Meaning = "of Eq. 7 or 8, without fitting",
        WhyNull = TooFew,
    };
    private static readonly Detail StabilityCorrelation = new("_stability_correlation", "r")
    {
        Meaning = "between predicted and observed",
    };
    private static readonly Field TradeOff = new("_trade_off_correlation")
    {
        Label = "Trade-off",
        Scale = "−1 to 1",
        Meaning = "r of robustness and leading eigenvalue",
        WhyNull = TooFew,
    };
    private static readonly Detail TradeOffAtEqualSize = new("_trade_off_partial_correlation", "at equal size")
    {
        Meaning = "the same, given the logarithm of the number of species",
    };
    private static readonly Detail TradeOffSlope = new("_trade_off_slope", "slope")
    {
        Meaning = "of the leading eigenvalue on robustness, at equal size",
    };
    private static readonly Field AuthorsStabilityFit = StabilityFit with
    {
        Name = "_authors_stability_r_squared",
        Label = "R², as the authors do",
        Meaning = "of the leading eigenvalue by Eq. 7, or by the formula that Eq. 8 simplifies",
    };
    private static readonly Field FromRobustnessFit = StabilityFit with
    {
        Name = "_stability_from_robustness_r_squared",
        Label = "R², from robustness",
        Meaning = "of the same prediction, with b taken from the observed robustness",
    };

    public static void Fill(StudyTables tables)
    {
        Result result = tables.Summary;
        ScalingRow[] rows = tables.AddRows(ScalingRow.Table, ("fitted_r_squared", "the web comes apart in one step"));
        SubsampleRow[] tests = tables.AddRows(SubsampleRow.Table, ("mean_p", "the samples do not vary"));

        AddPredictions(result, rows);
        foreach (var type in ScalingRow.ByType(rows))
            AddType(result, type.Key, [.. type]);
        result.Methods.Add(
            "Each web was taken apart at random under both scenarios, and its leading eigenvalue averaged over "
                + "half-normal strengths; both were set against the predictions from b = log L / log(S/2) "
                + $"({Source.Carpentier.Short})."
        );
        result.Figures.AddRange(new LinkScalingFigures(rows).All);
        if (tests.Length > 0)
            result.Add(LinkScalingFigures.Subsamples(tests));
        if (rows.Length == 0)
            return;

        foreach (Finding finding in new LinkScalingFindings(rows).All())
            tables.Add(finding);
        var curves = new PredictedCurves(rows);
        result.Add(curves.Table);
        result.Add(curves.RobustnessFigure);
        result.Add(curves.StabilityFigure);
        AddThresholds(tables);
    }

    private static void AddThresholds(StudyTables tables)
    {
        ThresholdFit[] fits = ThresholdFit.Of(tables.AddRows(ThresholdRow.Table));
        if (fits.Length == 0)
            return;
        tables.Summary.Add(ThresholdFit.TableOf(fits), ("r_squared", TooFew));
        tables.Summary.Add(ThresholdFit.FigureOf(fits));
    }

    private static Field MeanFit(string name, string of) =>
        new($"mean_{name}_r_squared")
        {
            Label = $"Mean R², {of}",
            Scale = "at most 1",
            Meaning = "within networks",
            WhyNull = TooFew,
        };

    private static Detail WithBasal(Field field) =>
        new($"{field.Name}_basal", "with basal species independent") { Meaning = "the same in the second scenario" };

    private static void AddPredictions(Result result, ScalingRow[] rows)
    {
        var fits = new ScalingFits(rows);
        result
            .Section("How well does b predict?", Source.Carpentier)
            .Add(StudyTables.NetworkCount, rows.Length)
            .Add(MeanFitted, rows.Average(row => row.FittedRSquared))
            .Add(WithBasal(MeanFitted), rows.Average(row => row.BasalFittedRSquared))
            .Add(MeanLaw, rows.Average(row => row.LawRSquared))
            .Add(WithBasal(MeanLaw), rows.Average(row => row.BasalLawRSquared))
            .Add(MeanLoss, rows.Average(row => row.LossRSquared))
            .Add(WithBasal(MeanLoss), rows.Average(row => row.BasalLossRSquared))
            .Add(RobustnessFit, fits.OfRobustness)
            .Add(WithBasal(RobustnessFit), fits.OfBasalRobustness);
        result
            .Section("And under the authors' conventions?", Source.Carpentier)
            .Add(MeanFittedCorrelation, fits.MeanCorrelation(row => row.FittedRSquared))
            .Add(WithBasal(MeanFittedCorrelation), fits.MeanCorrelation(row => row.BasalFittedRSquared))
            .Add(MeanPaddedLoss, rows.Average(row => row.PaddedLossRSquared))
            .Add(WithBasal(MeanPaddedLoss), rows.Average(row => row.BasalPaddedLossRSquared));
    }

    private static void AddType(Result result, string type, ScalingRow[] rows)
    {
        var fits = new ScalingFits(rows);
        double[] b = fits.Exponents;
        double[] species = Array.ConvertAll(rows, row => (double)row.Species);
        LineFit? stability = Sample.Line(rows.Select(row => (row.PredictedEigenvalue, row.LeadingEigenvalue)));
        double? tradeOff = Sample.Line(rows.Select(row => (row.Robustness, row.LeadingEigenvalue)))?.Correlation;

        result
            .Section($"And in the {type} networks?", Source.Carpentier)
            .Add(Count.Prefixed(type), rows.Length)
            .Add(MeanExponent.Prefixed(type), b.Average())
            .Add(ExponentVariance.Prefixed(type), b.Length > 1 ? Moments.Of(b).Variance : null)
            .Add(ExponentSlope.Prefixed(type), Sample.Line(species, b)?.Slope)
            .Add(AcrossSlope.Prefixed(type), LinkScaling.AcrossNetworks(species, b))
            .Add(StabilityFit.Prefixed(type), fits.OfEigenvalue(row => row.PredictedEigenvalue))
            .Add(StabilityCorrelation.Prefixed(type), stability?.Correlation)
            .Add(TradeOff.Prefixed(type), tradeOff)
            .Add(TradeOffAtEqualSize.Prefixed(type), fits.TradeOff?.Correlation)
            .Add(TradeOffSlope.Prefixed(type), fits.TradeOff?.Slope)
            .Add(AuthorsStabilityFit.Prefixed(type), fits.OfEigenvalue(row => row.AuthorsEigenvalue))
            .Add(FromRobustnessFit.Prefixed(type), fits.OfEigenvalue(row => row.EigenvalueFromRobustness));
    }
}
