namespace Coexist.Studies;

/// <summary>The options that a command was given, as text that has been checked.</summary>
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

    /// <summary>The input files that options name.</summary>
    public IEnumerable<string> Files => declared.Where(setting => setting.TakesFile).Select(File).OfType<string>();

    /// <summary>The same options with other values given.</summary>
    public Settings WithOnly(Dictionary<string, string> others) => new(declared, others);

    /// <summary>Only some of the options.</summary>
    public Settings Narrowed(Setting[] kept) =>
        new(kept, given.Where(pair => kept.Any(setting => setting.Name == pair.Key)));

    public bool Has(Setting setting) => given.TryGetValue(setting.Name, out string? text) && text != setting.Default;

    public string? Text(Setting setting) => given.GetValueOrDefault(setting.Name) ?? setting.Default;

    public string? File(Setting setting) =>
        Text(setting) is { } text && !setting.Choices.Contains(text) && Setting.AsNumber(text) is null ? text : null;

    public T Get<T>(Setting<T> setting) =>
        setting.Parse(Text(setting) ?? throw new UsageException($"This needs --{setting.Name}. {setting.Help}"));

    public T? Optional<T>(Setting<T> setting)
        where T : struct => Text(setting) is { } text ? setting.Parse(text) : null;

    /// <summary>An option's value, or the fallback where it has none, which is also entered in the result.</summary>
    public T Use<T>(Setting<T> setting, Result result, T? fallback = default)
    {
        T value = Text(setting) is null && fallback is not null ? fallback : Get(setting);
        result.Setting(
            setting.FieldName,
            setting.Help,
            value is Array items ? string.Join(',', items.Cast<object>())
                : File(setting) is { } file && setting.TakesFile ? Path.GetFileName(file)
                : value
        );
        return value;
    }
}
