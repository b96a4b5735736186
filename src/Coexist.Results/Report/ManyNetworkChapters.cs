using Coexist.Results.Model;

namespace Coexist.Results.Report;

/// <summary>The records of several networks: what they show together, and then a table for each section.</summary>
internal static class ManyNetworkChapters
{
    public static Chapter[] Of(Output output)
    {
        var together = new Chapter("Findings");
        together.Findings.AddRange(output.Findings);
        together.Figures.AddRange(output.Comparisons);

        Table records = output.Records;
        Entry[] fields = [.. output.Results.SelectMany(result => result.Entries).DistinctBy(entry => entry.Field.Name)];
        string[] keys =
        [
            records.Columns[0].Name,
            .. fields.Where(entry => entry.Field.Role == FieldRole.Key).Select(entry => entry.Field.Name),
        ];
        Chapter OfSection(IGrouping<string, Entry> section, int number)
        {
            var chapter = new Chapter(section.Key);
            Table table = records.WithOnly([.. keys, .. section.Select(entry => entry.Field.Name)]);
            bool areSettings = section.All(entry => entry.Field.Role == FieldRole.Setting);
            List<Table> tables = areSettings ? chapter.FoldedTables : chapter.Tables;
            tables.Add(table with { Name = $"results_{number + 1}" });
            return chapter;
        }
        var sections = fields
            .ExceptBy(keys, entry => entry.Field.Name)
            .GroupBy(entry => entry.Section)
            .OrderBy(section => section.First().Field.Role == FieldRole.Setting);
        return [together, .. sections.Select(OfSection)];
    }
}
