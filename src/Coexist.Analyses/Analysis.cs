using Coexist.Analyses.Description;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Names;

namespace Coexist.Analyses;

/// <summary>
/// One of the tool's analyses, with the options chosen so far. It gives what the command of that name gives.
/// </summary>
/// <example><c>Analysis.Named("stability").With("null", "curveball").Run(web).SaveReport("report.html");</c></example>
public sealed class Analysis
{
    private readonly Settings settings;

    internal Analysis(AnalysisDefinition definition, Settings settings)
    {
        Definition = definition;
        this.settings = settings;
    }

    /// <summary>Every analysis, with its default options.</summary>
    public static IReadOnlyList<Analysis> All =>
        [.. AnalysisDefinition.All.Select(definition => new Analysis(definition, new(definition.Settings, [])))];

    /// <summary>The name of its command, such as "analyze".</summary>
    public string Name => Definition.Name;

    /// <summary>The names of its options, as on the command line but without the leading dashes.</summary>
    public IReadOnlyList<string> Options => [.. Definition.Options.Select(option => option.Name)];

    internal AnalysisDefinition Definition { get; }

    /// <summary>The analysis with this command's name.</summary>
    /// <exception cref="ArgumentException">There is none. The message lists them.</exception>
    public static Analysis Named(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        IReadOnlyList<Analysis> all = All;
        string names = string.Join(", ", all.Select(analysis => analysis.Name));
        return all.FirstOrDefault(analysis => analysis.Name == name)
            ?? throw new ArgumentException($"There is no analysis {Wording.Quote(name)}. Choose one of {names}.");
    }

    /// <summary>The same analysis with one more option set.</summary>
    /// <param name="option">One of <see cref="Options"/>.</param>
    /// <param name="value">Text as on the command line, a number, a truth value, or a list of these.</param>
    /// <exception cref="ArgumentException">There is no such option, or it cannot have this value.</exception>
    public Analysis With(string option, object value) =>
        new(Definition, WithOption(Name, Definition.Options, settings, option, value));

    /// <summary>
    /// Runs the analysis on a network. If it does not suit a kind that was only inferred, it runs on the kind that the
    /// species' names alone give, with a warning.
    /// </summary>
    /// <param name="network">The network.</param>
    /// <param name="execution">The seed, threads, cancellation and progress.</param>
    /// <exception cref="CoexistException">The analysis does not suit this network.</exception>
    public AnalysisResult Run(Network network, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(network);
        AnalysisDefinition.Check(settings);
        Execution run = execution ?? Execution.Default;
        Result[] records;
        try
        {
            records = Answer(network, run);
        }
        catch (CoexistException)
        {
            // The kind was only inferred, and the analysis may have been meant for the usual one.
            if (AnswerAsUsualKind(network, run) is not { } usual)
                throw;
            records = usual;
        }
        return new(new(Name, records, []) { Style = FigureSettings.StyleOf(settings) }, new(settings.Files));
    }

    /// <summary>A command's settings with one more option, which must be among its own.</summary>
    internal static Settings WithOption(string command, Setting[] own, Settings settings, string option, object value)
    {
        ArgumentNullException.ThrowIfNull(option);
        ArgumentNullException.ThrowIfNull(value);
        string[] names = Array.ConvertAll(own, setting => setting.Name);
        if (!names.Contains(option))
        {
            string choices = names.Length == 0 ? "It has none" : $"It has {string.Join(", ", names)}";
            throw new ArgumentException(
                $"{command} has no option {Wording.Quote(option)}. {choices}. "
                    + $"The seed and threads belong to {nameof(Execution)}, and how a file is read to "
                    + $"{nameof(ReadOptions)}."
            );
        }
        return settings.With(option, Setting.AsText(value));
    }

    private Result[] Answer(Network network, Execution run)
    {
        var request = new Request(network, settings, Definition.EffortFor(network, settings), run);
        var colouring = SpeciesColouring.Read(request);
        Result[] records = Definition.Answer(request);
        MeasureFields.AddOnRequest(request, records[0], Definition.Measures);

        ModuleSettings.WarnIfUnused(settings, records[0]);

        records[0].Reading.AddRange(network.Notes);
        bool dependsOnSigns =
            Definition.DependsOnSigns
            || (MeasureChoice.NamesAny(settings) && MeasureNames.DependOnSigns(settings.Get(MeasureChoice.Names)));
        var cast = new Cast([network]);
        foreach (Result record in records)
        {
            record.Cast = cast;
            record.Explored = network;
            colouring?.Apply(record);
            record.Warnings.AddRange(network.Warnings);
            if (dependsOnSigns && network.Origin.KindChange is { IsOfSignsOnly: true } change)
                record.Warnings.Add(change.WarningOfSigns(Name));
            Signature.Add(record, run.Seed);
            CarriedFields.Add(network, record);
        }
        return records;
    }

    private Result[]? AnswerAsUsualKind(Network network, Execution run)
    {
        try
        {
            return network.Origin.KindChange?.Undone(Name) is { } usual ? Answer(usual, run) : null;
        }
        catch (CoexistException)
        {
            return null;
        }
    }
}
