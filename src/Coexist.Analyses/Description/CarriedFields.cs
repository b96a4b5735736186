using Coexist.Results.Model;

namespace Coexist.Analyses.Description;

/// <summary>Carries a network's site, treatment and the like from its table into its record.</summary>
internal static class CarriedFields
{
    private const string Question = "What else does the file say of it?";

    // A heading that is the name of something else in a record gets this before it.
    private const string Prefix = "file_";

    // Besides the record's own fields and tables: what the views and the clients look for.
    private static readonly string[] Reserved =
    [
        "network",
        "notes",
        "warnings",
        "findings",
        "competition",
        Result.StudySetting,
    ];

    /// <summary>Adds them to a record that is otherwise complete.</summary>
    public static void Add(Network network, Result result)
    {
        var taken = new HashSet<string>(
            [
                .. Reserved,
                .. result.Entries.Select(entry => entry.Field.Name),
                .. result.Tables.Select(table => table.Name),
            ],
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var (heading, value) in network.Attributes)
        {
            string name = heading;
            while (!taken.Add(name))
                name = Prefix + name;
            var field = new Field(name) { Label = heading, WhyNull = "the file has none" };
            result.Section(Question).Add(field, value);
        }
    }
}
