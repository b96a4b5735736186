using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Extinctions;

/// <summary>The options that say how a web is taken apart.</summary>
internal static class RemovalSettings
{
    public const string Basal = "basal";

    public static readonly Setting<int> Runs = Setting.Count(
        "runs",
        "The number of times the web is taken apart.",
        "10000",
        1,
        1_000_000_000
    );
    public static readonly Setting<string> Independent = Setting.Text(
        "independent",
        "none|basal|FILE",
        "The species that die only if removed: none, those without resources, or those listed in a file.",
        "none",
        "none",
        Basal
    ) with
    {
        Holds = FileHolds.Names,
    };
    private static readonly Setting<string> Order = Setting.Text(
        "order",
        "ORDER|FILE",
        "The order of removal: random, most-connected, least-connected, rarest, or the species listed in a file.",
        "random",
        [.. Enum.GetValues<RemovalOrder>().Select(order => Wording.Hyphenated(order))]
    ) with
    {
        Holds = FileHolds.Names,
    };
    public static readonly Setting<RemovalPool> From = Setting.Choice<RemovalPool>(
        "from",
        "The guild that species are removed from.",
        "both"
    );
    private static readonly Setting<double> Threshold = Setting.Number(
        "threshold",
        "The share of species whose loss defines robustness.",
        "0.5",
        "above 0 and at most 1",
        value => value is > 0 and <= 1
    );

    public static Setting[] All =>
        [Independent, Order, .. TraitSettings.All, From, Threshold, Runs, .. RuleSettings.All];

    /// <summary>Those that define robustness, where no file lists the order.</summary>
    public static Setting[] OfRobustness =>
        [Setting.Choice(Order.Name, "The order of removal.", Order.Default, Order.Choices), From, Threshold];

    /// <summary>The same for webs that need not have the same species, so that no file can list them.</summary>
    public static Setting[] WithoutLists =>
        [
            Setting.Choice(
                Independent.Name,
                "The species that die only if removed: none, or those without resources.",
                Independent.Default,
                Independent.Choices
            ),
            .. OfRobustness,
            Runs,
            .. RuleSettings.WithoutLists,
        ];

    public static void Check(Settings settings)
    {
        if (TraitSettings.AreGiven(settings) && settings.Has(Order))
            throw new UsageException("--order and --order-by each give an order of removal. Leave one out.");
        TraitSettings.Check(settings);
    }

    public static ExtinctionOptions Read(Request request, Result result)
    {
        Settings settings = request.Settings;
        bool isByTrait = TraitSettings.AreGiven(settings);

        ExtinctionOptions options = ReadRule(request, result) with
        {
            Sequence = isByTrait ? null : Listed(request, result, Order),
            Order = Wording.Member<RemovalOrder>(settings.Get(Order)) ?? default,
            From = settings.Use(From, result),
            Threshold = settings.Use(Threshold, result),
        };

        if (options.Sequence is not null && settings.Has(From))
            result.Note(
                "A listed order gives no survival_area. For that, take the order from a table with --order-by."
            );

        // A list is followed once, unless the rule is random; but other rules may be set beside this one.
        bool isOneRun = options.Sequence is not null && !options.IsRandom;
        options = options with { Runs = isOneRun ? settings.Get(Runs) : settings.Use(Runs, result) };
        if (isByTrait)
            options = TraitSettings.Read(request, result, options);
        if (options.Order == RemovalOrder.Rarest && !request.Network.IsWeighted)
            result.Note("The web is binary, so the rarest species are the least connected.");
        return options;
    }

    /// <summary>Only who follows whom, and when.</summary>
    public static ExtinctionOptions ReadRule(Request request, Result result)
    {
        var options = new ExtinctionOptions
        {
            Independent = Listed(request, result, Independent) ?? [],
            BasalAreIndependent = request.Settings.Get(Independent) == Basal,
        };
        return RuleSettings.Read(request, result, options);
    }

    // The species in the option's file; null if it has one of its choices.
    private static int[]? Listed(Request request, Result result, Setting<string> setting)
    {
        string text = request.Settings.Use(setting, result);
        if (setting.Choices.Contains(text))
            return null;
        if (!File.Exists(text))
        {
            string allowed = $"{string.Join(", ", setting.Choices)} or a file of species";
            throw new CoexistException(
                $"--{setting.Name} must be {allowed}, and there is no file {Wording.Quote(text)}."
            );
        }
        return SpeciesFile.ReadNames(text, request.Network);
    }
}
