using Coexist.Analyses.Comparison;
using Coexist.Analyses.Options;
using Coexist.Results.Model;

namespace Coexist.Analyses;

/// <summary>
/// What the command "compare" gives: several webs at equal effort, the differences between their groups, and their
/// turnover.
/// </summary>
/// <example><c>new NetworkComparison().With("by", "treatment").Run(NetworkFile.Read("season.csv"));</c></example>
public sealed class NetworkComparison
{
    private readonly Settings settings;

    /// <summary>A comparison with the default options.</summary>
    public NetworkComparison()
        : this(new Settings(ComparisonSettings.All, []))
    {
        // No option is given yet.
    }

    private NetworkComparison(Settings settings) => this.settings = settings;

    /// <summary>The same comparison with one more option set.</summary>
    /// <param name="option">An option of the command, without the leading dashes.</param>
    /// <param name="value">Text as on the command line, a number, a truth value, or a list of these.</param>
    /// <exception cref="ArgumentException">There is no such option, or it cannot have this value.</exception>
    public NetworkComparison With(string option, object value) =>
        new(Analysis.WithOption(ComparisonAnalysis.Command, ComparisonSettings.Options, settings, option, value));

    /// <summary>Compares bipartite webs, or else food webs. The result has one record.</summary>
    /// <param name="networks">The webs. The option "by" names one of their <see cref="Network.Attributes"/>.</param>
    /// <param name="execution">The seed, threads, cancellation and progress.</param>
    /// <exception cref="CoexistException">These webs cannot be compared as asked.</exception>
    public AnalysisResult Run(IEnumerable<Network> networks, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(networks);
        Result record = ComparisonAnalysis.Answer([.. networks], settings, execution ?? Execution.Default);
        var output = new Output(ComparisonAnalysis.Command, [record], []) { Style = FigureSettings.StyleOf(settings) };
        return new(output, new(settings.Files));
    }
}
