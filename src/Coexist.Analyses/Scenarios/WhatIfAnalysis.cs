using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Verdicts;
using Coexist.Results.Model;

namespace Coexist.Analyses.Scenarios;

/// <summary>`what-if`: one scenario, the species to protect, or every single change in order of its effect.</summary>
internal static class WhatIfAnalysis
{
    private const string Name = "what-if";

    private static readonly Setting<string> Independent = RemovalSettings.Independent with
    {
        Default = null,
        Help =
            "The species that die only if removed: none, those without resources, or those listed in a file. "
            + "By default none in a mutualistic web, and otherwise basal.",
    };

    public static readonly AnalysisDefinition Definition = new(Name)
    {
        Question = "What if this species goes? Which should be protected?",
        Example = "examples/meadow.csv --remove \"Plant 01\" --rule threshold",
        Answer = AnalysisDefinition.OneRecord(Add),
        OwnOptions =
        [
            .. ScenarioReading.Options,
            .. ProtectionAnalysis.Options,
            .. RankingAnalysis.Options,
            .. RuleSettings.OfScenarios,
            Independent,
            RankingAnalysis.Runs,
            .. ScenarioAnalysis.Options,
            .. RemovalSettings.OfRobustness,
            .. TraitSettings.All,
            StrengthSettings.Rho,
            StrengthSettings.Delta,
            StrengthSettings.Gamma0,
            StrengthSettings.HandlingTime,
            FeasibilityAnalysis.Tolerance with
            {
                Help = "The error of feasibility, in log₁₀ units; by default 0.002.",
            },
            VerdictTests.Option with
            {
                Help =
                    "Whether to try the other rules, and under --rank other strengths; auto tries strengths and the "
                    + "dynamic rule up to 500 species.",
            },
        ],
        OwnTables =
        [
            "abundances",
            "added",
            "agreement",
            "changes",
            "lost",
            "not_kept",
            "protected",
            "ranking",
            "rules",
            "weakened",
        ],
    };

    private static void Add(Request request, Result result)
    {
        request.WebOfLinks(Name);
        Settings settings = request.Settings;
        bool hasScenario = Array.Exists(ScenarioReading.Options, settings.Has);
        bool protects = settings.Has(ProtectionAnalysis.Count);
        bool ranks = settings.Has(RankingAnalysis.Kind);
        if (new[] { hasScenario, protects, ranks }.Count(isAsked => isAsked) != 1)
        {
            throw new UsageException(
                "what-if answers one question at a time. Give a scenario (--remove NAME, --remove-link NAME,NAME or "
                    + "--add FILE), or --protect K, or --rank species|links|missing-links."
            );
        }
        RequireWith(settings, ProtectionAnalysis.Options);
        RequireWith(settings, RankingAnalysis.Options);

        request = WithLikelyIndependence(request, result);
        if (hasScenario)
            new ScenarioAnalysis(request, result).Add();
        else if (protects)
            ProtectionAnalysis.Add(request, result);
        else
            RankingAnalysis.Add(request, result);
        UnusedOptions.Warn(settings, result, Definition.OwnOptions.Except([VerdictTests.Option]));
    }

    // The first option asks a question, and the rest belong to it.
    private static void RequireWith(Settings settings, Setting[] options)
    {
        if (!settings.Has(options[0]) && Array.Find(options, settings.Has) is { } stray)
            throw new UsageException($"--{stray.Name} belongs to --{options[0].Name}. Give that too, or leave it out.");
    }

    // An alga does not die with its last grazer, nor a host with its last parasite.
    private static Request WithLikelyIndependence(Request request, Result result)
    {
        if (request.Network.Kind == NetworkKind.Mutualistic || request.Settings.Has(Independent))
            return request;
        result.Note("Species without resources are taken to need no consumers; under --independent none they do.");
        return request with { Settings = request.Settings.With(Independent.Name, RemovalSettings.Basal) };
    }
}
