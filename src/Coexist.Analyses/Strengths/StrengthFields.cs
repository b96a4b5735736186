using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Verdicts;
using Coexist.Communities;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Strengths;

/// <summary>Says in a record which strengths are assumed.</summary>
internal static class StrengthFields
{
    public const string Question = "Which strengths are assumed?";

    private static readonly Field Rho = new("rho")
    {
        Label = "Competition ρ",
        Scale = "0 to 1",
        Meaning = "between two species of a guild",
    };
    private static readonly Field Delta = new("delta")
    {
        Label = "Trade-off δ",
        Meaning = "a species with k partners gains γ₀/k^δ from each",
    };
    private static readonly Field Gamma0 = new("gamma0")
    {
        Label = "Mutualism γ₀",
        Scale = "0 or more",
        Meaning = "the strength of mutualism",
    };

    /// <summary>Settles the strengths, records them, and returns the community that they make.</summary>
    public static AssumedCommunity Add(Request request, Result result)
    {
        if (request.Network is Community)
            return new(request.Network, new(), triesOthers: false, request.Run);

        BipartiteNetwork web = request.MutualisticWeb("This analysis", "a mutualistic web or an interaction matrix");
        double? observedDelta = Mutualism.ObservedTradeOff(web);
        var community = new AssumedCommunity(
            web,
            StrengthSettings.Read(request.Settings, result, observedDelta),
            VerdictTests.OfOtherStrengths(request),
            request.Run
        );

        MutualismOptions strengths = community.Options;
        result
            .Section(Question, Source.Rohr)
            .Add(Rho, strengths.Rho)
            .Add(Delta, strengths.Delta)
            .Add(CommunityMeasures.ObservedDelta, observedDelta)
            .Add(Gamma0, strengths.Gamma0)
            .Add(CommunityMeasures.CriticalStrength, community.Critical);
        result.Methods.Add(Methods(request.Settings, strengths, "the value"));
        if (strengths.Gamma0 >= community.Critical)
            result.Note("γ₀ is at or above the critical strength, so stability is no longer assured.");
        return community;
    }

    /// <summary>Settles and records one set of strengths for several webs, or for a web and its subsamples.</summary>
    public static MutualismOptions AddShared(Request request, Result result, BipartiteNetwork[] webs)
    {
        double? observedDelta = webs.Select(Mutualism.ObservedTradeOff).Order().Average();
        MutualismOptions given = StrengthSettings.Read(request.Settings, result, observedDelta);
        double leastCritical = webs.Min(web => Mutualism.CriticalStrength(web, given, request.Run));
        MutualismOptions strengths = given with { Gamma0 = given.Gamma0 ?? Mutualism.DefaultStrength(leastCritical) };

        result
            .Section(Question, Source.Rohr)
            .Add(Rho, strengths.Rho)
            .Add(Delta, strengths.Delta)
            .Add(Gamma0, strengths.Gamma0);
        result.Methods.Add(Methods(request.Settings, strengths, webs.Length > 1 ? "the least value" : "the value"));
        result.Methods.Add("These strengths held for every web and subsample.");
        if (strengths.Gamma0 >= leastCritical)
            result.Note("γ₀ is at or above the critical strength of a web, so stability is no longer assured.");
        return strengths;
    }

    /// <summary>Starts a table with a row for each set of strengths.</summary>
    public static TableBuilder<int> TableOf(string name, string title, IReadOnlyList<MutualismOptions> tried) =>
        Table
            .Of(name, title, Enumerable.Range(0, tried.Count))
            .With(Rho.Name, "the competition; the first row has the strengths assumed", i => tried[i].Rho)
            .With(Delta.Name, "the trade-off", i => tried[i].Delta)
            .With(Gamma0.Name, "the mutualism, at the same share of its critical value in each row", i =>
                tried[i].Gamma0
            );

    /// <summary>What a finding on equilibria must add if the community is unstable; otherwise null.</summary>
    public static string? Instability(AssumedCommunity community) =>
        community.Margin > 0 ? null : "The community is unstable, so an equilibrium with all species need not last";

    public static void DescribeOthers(Result result, AssumedCommunity community)
    {
        static string Listed(double[] values) => Prose.And(values.Select(value => Prose.Number(value)));
        if (community.Tried.Count == 1)
            return;
        result.Methods.Add(
            $"Verdicts were checked at each combination of ρ = {Listed(StrengthGrid.Rhos)} with δ = "
                + $"{Listed(StrengthGrid.Deltas)}, "
                + "with γ₀ at the same share of its critical value."
        );
    }

    private static string Methods(Settings settings, MutualismOptions strengths, string critical)
    {
        const string Model =
            "Communities followed Lotka–Volterra dynamics with mean-field competition ρ within guilds and benefits "
            + "γ₀/k^δ on the links, without weights";
        bool isDeltaObserved = settings.Text(StrengthSettings.Delta) == StrengthSettings.Observed;
        string delta = isDeltaObserved ? "δ was estimated from the weights" : $"δ = {Readable.Number(strengths.Delta)}";
        string gamma0 = settings.Has(StrengthSettings.Gamma0)
            ? $"γ₀ = {Readable.Number(strengths.Gamma0)}"
            : $"γ₀ was half {critical} at which stability is lost";
        return $"{Model} ({Source.Rohr.Short}); ρ = {Readable.Number(strengths.Rho)}, {delta} and {gamma0}.";
    }
}
