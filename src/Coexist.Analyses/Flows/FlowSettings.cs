using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Flows;

/// <summary>The options of maximum-entropy flows.</summary>
internal static class FlowSettings
{
    private const string Observed = "observed";
    private const string Equal = "equal";

    public static readonly Setting<string> Margins = Setting.Text(
        "margins",
        "observed|equal|FILE",
        "Each species' share of the flow; by default observed if the web is weighted, and otherwise equal.",
        null,
        Observed,
        Equal
    ) with
    {
        Holds = FileHolds.Values,
    };
    private static readonly Setting<double> FlowSpread = Setting.Number(
        "flow-spread",
        "The standard deviation of log₁₀ of the factor on each flow.",
        "0.3",
        0,
        3
    );
    private static readonly Setting<double> EfficiencySpread = Setting.Number(
        "efficiency-spread",
        "The standard deviation of the logarithm of each link's efficiency.",
        "0.5",
        0,
        3
    );

    public static Setting[] All => [Margins, Effort.Draws, FlowSpread, EfficiencySpread];

    public static InstabilityOptions Spreads(Settings settings) =>
        new() { FlowSpread = settings.Get(FlowSpread), EfficiencySpread = settings.Get(EfficiencySpread) };

    /// <summary>The margins asked for; null for equal ones.</summary>
    public static double[]? ReadMargins(Settings settings, Result result, BipartiteNetwork web) =>
        settings.Use(Margins, result, web.IsWeighted ? Observed : Equal) switch
        {
            Observed => web.Totals,
            Equal => null,
            var path => SpeciesFile.ReadValues(path, web),
        };

    public static InstabilityOptions ReadSpreads(Settings settings, Result result) =>
        new()
        {
            FlowSpread = settings.Use(FlowSpread, result),
            EfficiencySpread = settings.Use(EfficiencySpread, result),
        };
}
