using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Results.Report;

/// <summary>The methods of all records as one paragraph, with the sources that they cite.</summary>
internal sealed record MethodsText(string Text, Source[] Cited)
{
    public static MethodsText Of(Output output)
    {
        Entry[] entries = [.. output.Results.SelectMany(result => result.Entries)];
        string version = entries.FirstOrDefault(IsVersion)?.Value as string ?? Output.Version;
        string program = $"The analysis used Coexist {version} (command \"{output.Command}\").";
        string methods = string.Join(' ', output.Results.SelectMany(result => result.Methods).Distinct());
        IEnumerable<string> parameters = entries
            .Where(entry => entry.Field.Role == FieldRole.Setting && !IsVersion(entry))
            .GroupBy(entry => entry.Field.Name, entry => Readable.Value(entry.Value))
            .Select(Parameter);

        IEnumerable<Source> cited = entries
            .Select(entry => entry.Field.Source)
            .OfType<Source>()
            .Concat(output.Results.SelectMany(result => result.Sources))
            .Distinct()
            .OrderBy(source => source.Short, StringComparer.Ordinal);
        return new($"{program} {methods} The parameters were: {string.Join(", ", parameters)}.", [.. cited]);
    }

    private static bool IsVersion(Entry entry) => entry.Field.Name == Result.VersionSetting;

    private static string Parameter(IGrouping<string, string> values) =>
        values.Distinct().Count() == 1 ? $"{values.Key} = {values.First()}" : $"{values.Key} by network";
}
