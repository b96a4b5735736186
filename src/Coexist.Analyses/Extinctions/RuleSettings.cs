using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Extinctions;

/// <summary>The options that say when a species follows its partners.</summary>
internal static class RuleSettings
{
    private const string RelianceHelp =
        "Under the stochastic rule, how far species rely on their partners, from 0 to 1: one number (by default 1), "
        + "or one for each guild, as rows=0.3,columns=1";
    private const string RelianceForms = "a number from 0 to 1, or one for each guild, as rows=0.3,columns=1";

    public static readonly Setting<CascadeRule> Rule = Setting.Choice<CascadeRule>(
        "rule",
        "When a species follows its partners: with the last of them, below --least-share of its weight, by chance, "
            + "or as the population model has it.",
        "topological"
    );
    private static readonly Setting<string> RuleOfRemovals = new(
        Rule.Name,
        string.Join('|', Rule.Choices[..^1]),
        "When a species follows its partners: with the last of them, below --least-share of its weight, or by chance.",
        Rule.Default,
        ParseRuleOfRemovals
    )
    {
        Choices = Rule.Choices[..^1],
    };
    private static readonly Setting<double> LeastShare = Setting.Number(
        "least-share",
        "Under the threshold rule, the least share of its original weight on which a species lives; by default 0.5.",
        null,
        0,
        1
    );
    public static readonly Setting<string> Reliance = Setting.Text(
        "reliance",
        "X|X,X|FILE",
        $"{RelianceHelp}, or a file with a species and a number on each line."
    ) with
    {
        Holds = FileHolds.Values,
        TakesNames = true,
    };
    public static readonly Setting<string> RelianceOfGuilds = new(
        Reliance.Name,
        "X|X,X",
        $"{RelianceHelp}.",
        null,
        CheckedReliance
    );
    private static readonly Setting<double> Rewiring = Setting.Number(
        "rewiring",
        "The chance that a species moves a lost link to a living species like the lost partner.",
        "0",
        0,
        1
    );

    /// <summary>The rules that can follow one removal after another.</summary>
    public static CascadeRule[] OfRemovals => [CascadeRule.Topological, CascadeRule.Threshold, CascadeRule.Stochastic];

    public static Setting[] All => [RuleOfRemovals, LeastShare, Reliance, Rewiring];

    public static Setting[] WithoutLists => [RuleOfRemovals, LeastShare, RelianceOfGuilds, Rewiring];

    public static Setting[] OfScenarios => [Rule, LeastShare, Reliance, Rewiring];

    /// <summary>
    /// The options with the rule, and with what every rule needs. Only the rule's own part is recorded.
    /// </summary>
    public static ExtinctionOptions Read(Request request, Result result, ExtinctionOptions options)
    {
        Settings settings = request.Settings;
        options = WithReliance(request, options) with
        {
            Rule = settings.Use(Rule, result),
            LeastShare = settings.Optional(LeastShare) ?? options.LeastShare,
            Rewiring = settings.Has(Rewiring) ? settings.Use(Rewiring, result) : 0,
        };
        if (options is { Rule: CascadeRule.Dynamic, Rewiring: > 0 })
            throw new UsageException("The dynamic rule has no rewiring. Leave out --rewiring, or choose another rule.");

        Record(settings, result, options);
        WarnIfUnused(settings, result, options.Rule, LeastShare, CascadeRule.Threshold);
        WarnIfUnused(settings, result, options.Rule, Reliance, CascadeRule.Stochastic);
        bool isWeightedRule = options.Rule is CascadeRule.Threshold or CascadeRule.Stochastic;
        if (isWeightedRule && !request.Network.IsWeighted)
            result.Note("The web is binary, so every link counts alike: a share of weight is a share of partners.");
        return options;
    }

    /// <summary>Records the parameter of a rule that was used.</summary>
    public static void Record(Settings settings, Result result, ExtinctionOptions options)
    {
        if (options.Rule == CascadeRule.Threshold)
            settings.Use(LeastShare, result, options.LeastShare);
        if (options.Rule == CascadeRule.Stochastic)
            settings.Use(Reliance, result, "1");
    }

    private static string ParseRuleOfRemovals(string text)
    {
        if (text == Wording.Hyphenated(CascadeRule.Dynamic))
            throw new UsageException("--rule dynamic follows one change, not a series of removals. Use it in what-if.");
        if (!RuleOfRemovals.Choices.Contains(text))
            throw Setting.Wrong(Rule.Name, $"one of {string.Join(", ", RuleOfRemovals.Choices)}", text);
        return text;
    }

    private static void WarnIfUnused(
        Settings settings,
        Result result,
        CascadeRule chosen,
        Setting setting,
        CascadeRule user
    )
    {
        if (!settings.Has(setting) || chosen == user)
            return;
        string remark =
            $"The main results are for the {Wording.Hyphenated(chosen)} rule, which has no use for --{setting.Name}. "
            + $"--rule {Wording.Hyphenated(user)} chooses the rule that has.";

        // Who has chosen a rule may well mean the option for another that is set beside it.
        if (chosen != CascadeRule.Topological)
            result.Note(remark);
        else
            result.WarnOnce(remark);
    }

    private static ExtinctionOptions WithReliance(Request request, ExtinctionOptions options)
    {
        if (request.Settings.Text(Reliance) is not { } text)
            return options;
        if (request.Settings.File(Reliance) is { } path)
            return options with { Reliances = OfSpecies(path, request.Network) };

        var numbers = Numbers(text) ?? throw Setting.Wrong(Reliance.Name, $"a file, {RelianceForms}", text);
        if (numbers is [(null, var ofAll)])
            return options with { RowReliance = ofAll, ColumnReliance = ofAll };
        bool[] areOfRows =
        [
            .. numbers.Select((number, k) => number.Guild is { } guild ? AreRows(guild, request.Network) : k == 0),
        ];
        if (areOfRows.Distinct().Count() < numbers.Length)
            throw Setting.Wrong(Reliance.Name, RelianceForms, text);
        for (int k = 0; k < numbers.Length; k++)
        {
            double value = numbers[k].Value;
            options = areOfRows[k] ? options with { RowReliance = value } : options with { ColumnReliance = value };
        }
        return options;
    }

    // One or two numbers, each perhaps after a guild's name and "="; null for any other text.
    private static (string? Guild, double Value)[]? Numbers(string text)
    {
        List<(string?, double)> numbers = [];
        foreach (string piece in text.Split(','))
        {
            string[] parts = piece.Split('=', count: 2, StringSplitOptions.TrimEntries);
            if (Setting.AsNumber(parts[^1]) is not (>= 0 and <= 1 and var value))
                return null;
            numbers.Add((parts.Length > 1 ? parts[0] : null, value));
        }
        return numbers.Count <= 2 ? [.. numbers] : null;
    }

    private static bool AreRows(string guild, Network network)
    {
        var web = network as BipartiteNetwork;
        string lower = web is null ? "basal" : web.RowGuild ?? "rows";
        string upper = web is null ? "consumers" : web.ColumnGuild ?? "columns";
        if (guild == lower || guild == "rows")
            return true;
        if (guild == upper || guild == "columns")
            return false;
        throw new CoexistException($"--reliance names {Wording.Quote(guild)}. Give {lower}=X,{upper}=X.");
    }

    private static double[] OfSpecies(string path, Network network)
    {
        double[] reliances = SpeciesFile.ReadValues(path, network);
        string[] outside = [.. network.Species.Where((_, i) => reliances[i] is < 0 or > 1)];
        if (outside.Length > 0)
        {
            throw new CoexistException(
                $"{path}: a reliance must be from 0 to 1, and is not for {Wording.List(outside)}."
            );
        }
        return reliances;
    }

    private static string CheckedReliance(string text)
    {
        if (Numbers(text) is null)
            throw Setting.Wrong(Reliance.Name, RelianceForms, text);
        return text;
    }
}
