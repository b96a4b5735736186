using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>
/// The community matrix of a subject: its own, or the one that ρ, δ and γ₀ make of its web. Making it records the
/// parameters.
/// </summary>
internal sealed class CommunitySetup
{
    public static readonly Setting<double> Rho = Setting.Number(
        "rho",
        "ρ, the competition between two species of a guild, relative to that within a species.",
        "0.2",
        "from 0 to below 1",
        value => value is >= 0 and < 1
    );
    public static readonly Setting<double> Gamma0 = Setting.Number(
        "gamma0",
        "γ₀, the mutualistic strength; by default half the critical value.",
        null,
        0,
        1e6
    );
    public static readonly Setting<double> HandlingTime = Setting.Number(
        "handling-time",
        "h, at which the benefit of mutualism saturates; 0 for no saturation.",
        "0.1",
        0,
        1e6
    );
    public static readonly Setting<int> Sweep = Setting.Count(
        "sweep",
        "Repeat at this many values of γ₀, up to 1.2 times the critical value.",
        null,
        2,
        1000
    );

    public static readonly Setting<double?> Delta = new(
        "delta",
        "X|observed",
        "δ, the trade-off: a species with k partners gains γ₀/k^δ from each. By default 0.5; "
            + "observed estimates it from the weights.",
        null,
        text =>
            text == "observed" ? null
            : Setting.AsNumber(text) is >= -10 and <= 10 and var value ? value
            : throw Setting.Wrong("delta", "observed, or a number from -10 to 10", text)
    )
    {
        Choices = ["observed"],
    };

    private static readonly Setting<double> Noise = Setting.Number(
        "noise",
        "The standard deviation of normal noise on each strength, relative to that strength.",
        "0",
        0,
        0.3
    );

    private readonly Subject subject;
    private double? margin;

    public CommunitySetup(Subject subject)
    {
        this.subject = subject;
        if (subject.Network is Community)
            return;
        Web = subject.Network is BipartiteNetwork { Kind: NetworkKind.Mutualistic } web
            ? web
            : throw subject.Unsuited("This analysis", "a mutualistic web or an interaction matrix");
        double? observed = Mutualism.ObservedTradeOff(web);
        const string NoTradeOff = "the trade-off is estimated from weights, in a web whose degrees vary";
        double delta = subject.Settings.Text(Delta) is null
            ? 0.5
            : subject.Settings.Get(Delta)
                ?? (Math.Abs(observed ?? 99) <= 10 ? observed : null)
                ?? throw new CoexistException($"--delta observed cannot be used: {NoTradeOff}. Give δ as a number.");
        Options = new()
        {
            Rho = subject.Settings.Get(Rho),
            Delta = delta,
            Noise = subject.Settings.Text(Noise) is "0" ? 0 : subject.Use(Noise),
        };
        Critical = Mutualism.CriticalStrength(web, Options, subject.Run);
        Options = Options with { Gamma0 = subject.Settings.Optional(Gamma0) ?? (Critical / 2) };
        subject
            .Result.Section("Which strengths are assumed?", Source.Rohr)
            .Add("rho", "Competition ρ", "0 to 1", "between two species of a guild", Options.Rho)
            .Add("delta", "Trade-off δ", "", "a species with k partners gains γ₀/k^δ from each", delta)
            .Add("observed_delta", "Observed δ", "", "the trade-off that the weights show", observed, NoTradeOff)
            .Add("gamma0", "Mutualism γ₀", "0 or more", "the strength of mutualism", Options.Gamma0)
            .Add("critical_gamma0", "Critical γ₀", "above 0", "the strength at which stability is lost", Critical);
        subject.Result.Methods.Add(
            "Communities followed Lotka–Volterra dynamics with mean-field competition ρ within guilds and benefits "
                + $"γ₀/k^δ on the links, without weights ({Source.Rohr.Short}); "
                + $"ρ = {Readable.Number(Options.Rho)}, "
                + $"{(subject.Settings.Text(Delta) == "observed" ? "δ was estimated from the weights" : $"δ = {Readable.Number(delta)}")} and {(subject.Settings.Has(Gamma0) ? $"γ₀ = {Readable.Number(Options.Gamma0)}" : "γ₀ was half the value at which stability is lost")}."
        );
        if (Options.Gamma0 >= Critical)
            subject.Result.Note("γ₀ is at or above the critical strength, so stability is no longer assured.");
    }

    public static Setting[] Strengths => [Rho, Delta, Gamma0];

    public static Setting[] Settings => [.. Strengths, Noise];

    /// <summary>Null for an interaction matrix.</summary>
    public BipartiteNetwork? Web { get; }

    public MutualismOptions Options { get; } = new();

    public double Critical { get; }

    public Community Matrix =>
        field ??= Web is null ? (Community)subject.Network : Mutualism.Build(Web, Options, subject.Run);

    public double Margin => margin ??= Stability.Margin(Matrix, null, subject.Run);

    /// <summary>Margin, and with <paramref name="size"/> feasibility, against γ₀.</summary>
    public void AddSweep(Func<Community, Execution, Estimate?>? size)
    {
        if (!subject.Settings.Has(Sweep))
            return;
        BipartiteNetwork web = subject.MutualisticWeb("--sweep");
        double[] strengths = Spacing.Even(0, 1.2 * Critical, subject.Use(Sweep));
        var points = subject.Run.Map("Sweeping γ₀", strengths.Length, k =>
        {
            Community community = Mutualism.Build(web, Options with { Gamma0 = strengths[k] }, subject.Run);
            return (
                Gamma0: strengths[k],
                Margin: Stability.Margin(community, null, subject.Run),
                Size: size?.Invoke(community, subject.Run.Inner("sweep", k))
            );
        });
        var table = Table
            .Of("gamma0_sweep", "Against the strength of mutualism", points)
            .With("gamma0", "the strength", point => point.Gamma0)
            .With("stability_margin", "the margin there", point => point.Margin);
        if (size is not null)
        {
            table
                .With("log10_feasibility", "log₁₀ Θ there", point => point.Size?.Value)
                .With("log10_feasibility_se", "its standard error", point => point.Size?.StandardError);
        }
        subject.Result.Add(
            table.Previewing("gamma0", "stability_margin", "log10_feasibility"),
            ("log10_feasibility", "the matrix is singular at the critical strength")
        );
        Panel Curve(string label, (double, double)[] curve) =>
            new(
                "Mutualistic strength γ₀",
                label,
                [new Rule(Critical, true, Colours.Red, "critical strength"), new Line(curve), new Dots(curve)]
            );
        subject.Result.Figures.Add(
            new(
                "gamma0_sweep",
                "The community against the strength of mutualism. Past the critical strength it is unstable.",
                () =>
                    [
                        Curve("Stability margin", [.. points.Select(point => (point.Gamma0, point.Margin))]),
                        .. size is null
                            ? (Panel[])[]
                            :
                            [
                                Curve(
                                    "log₁₀ feasibility",
                                    Charts.Known(points.Select(point => ((double?)point.Gamma0, point.Size?.Value)))
                                ),
                            ],
                    ]
            )
        );
    }
}
