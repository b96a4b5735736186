using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Options;

/// <summary>
/// The options that a command was given, as text that has been checked. An option that the command lacks has its
/// default.
/// </summary>
internal sealed class Settings
{
    private readonly IReadOnlyList<Setting> declared;
    private readonly Dictionary<string, string> given;

    public Settings(IReadOnlyList<Setting> declared, IEnumerable<KeyValuePair<string, string>> given)
    {
        this.declared = declared;
        this.given = new(given);
        foreach (Setting setting in declared.Where(Has))
            setting.Check(this.given[setting.Name]);
    }

    /// <summary>Every option that has a value, given or by default.</summary>
    public Dictionary<string, string> Values =>
        declared
            .Where(setting => Text(setting) is not null)
            .ToDictionary(setting => setting.Name, setting => Text(setting) ?? "");

    public Dictionary<string, string> Defaults => new Settings(declared, []).Values;

    /// <summary>The input files that options name.</summary>
    public IEnumerable<string> Files => declared.Where(setting => setting.TakesFile).Select(File).OfType<string>();

    public Settings With(string name, string text) =>
        new(declared, new Dictionary<string, string>(given) { [name] = text });

    public Settings Without(Setting setting) => new(declared, given.Where(pair => pair.Key != setting.Name));

    /// <summary>Only some of the options.</summary>
    public Settings Narrowed(Setting[] kept)
    {
        HashSet<string> names = [.. kept.Select(setting => setting.Name)];
        return new(kept, given.Where(pair => names.Contains(pair.Key)));
    }

    public bool Declares(string name) => declared.Any(setting => setting.Name == name);

    /// <summary>Whether the option was given, with other than its default.</summary>
    public bool Has(Setting setting) => given.TryGetValue(setting.Name, out string? text) && text != setting.Default;

    public string? Text(Setting setting) => given.GetValueOrDefault(setting.Name) ?? setting.Default;

    public string? File(Setting setting)
    {
        if (Text(setting) is not { } text || setting.Choices.Contains(text) || Setting.AsNumber(text) is not null)
            return null;
        return setting.TakesNames && !System.IO.File.Exists(text) ? null : text;
    }

    public T Get<T>(Setting<T> setting) =>
        setting.Parse(Text(setting) ?? throw new UsageException($"This needs --{setting.Name}. {setting.Help}"));

    public T? Optional<T>(Setting<T> setting)
        where T : struct => Text(setting) is { } text ? setting.Parse(text) : null;

    /// <summary>An option's value, or the fallback where it has none, which is also entered in the result.</summary>
    public T Use<T>(Setting<T> setting, Result result, T? fallback = default)
    {
        T value = Text(setting) is null && fallback is not null ? fallback : Get(setting);
        object? shown = value;
        if (value is Array items)
            shown = Setting.AsText(items);
        else if (setting.TakesFile && File(setting) is { } file)
            shown = Path.GetFileName(file);
        result.Setting(setting.FieldName, setting.Help, shown);
        return value;
    }

    /// <summary>
    /// One number for all species, or a number for each from a file; null if the option has no value.
    /// </summary>
    public double[]? UsePerSpecies(Setting<string> setting, Result result, Network network)
    {
        if (Text(setting) is null)
            return null;
        string text = Use(setting, result);
        if (Setting.AsNumber(text) is { } value)
            return [.. Enumerable.Repeat(value, network.Species.Count)];
        return SpeciesFile.ReadValues(text, network);
    }

    /// <summary>The same for abundances, which must be positive.</summary>
    public double[]? UseAbundances(Setting<string> setting, Result result, Network network)
    {
        double[]? abundances = UsePerSpecies(setting, result, network);
        string[] absent = [.. network.Species.Where((_, i) => abundances?[i] <= 0)];
        if (absent.Length > 0)
            throw new CoexistException($"--{setting.Name} must be positive, and are not for {Wording.List(absent)}.");
        return abundances;
    }
}
