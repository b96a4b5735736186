using System.Numerics;
using Coexist.Results.Model;

namespace Coexist.Analyses;

/// <summary>
/// One network's values, under the names of the field reference. A value is a double, a bool, a string or null.
/// A count above 2⁵³ is a <see cref="BigInteger"/>, and so stays exact.
/// </summary>
public sealed class AnalysisRecord
{
    private readonly Result result;

    internal AnalysisRecord(Result result) => this.result = result;

    /// <summary>The network's name.</summary>
    public string Network => result.Network;

    /// <summary>Every field, settings included.</summary>
    public IReadOnlyDictionary<string, object?> Fields =>
        field ??= result.Entries.ToDictionary(entry => entry.Field.Name, entry => entry.Value);

    /// <summary>Each table as a list of rows, whose cells are named by their columns.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<IReadOnlyDictionary<string, object?>>> Tables =>
        field ??= result.TablesAndFindings.ToDictionary(table => table.Name, Rows);

    /// <summary>What the numbers show, in plain sentences. The table "findings" has the parts of each.</summary>
    public IReadOnlyList<string> Findings => [.. result.FindingSentences];

    /// <summary>Why the result is probably not what was meant, each with the option that settles it.</summary>
    public IReadOnlyList<string> Warnings => [.. result.Warnings];

    /// <summary>What was assumed, and the reason for every null.</summary>
    public IReadOnlyList<string> Notes => [.. result.Notes];

    /// <summary>A numeric field; null where it is undefined.</summary>
    /// <exception cref="ArgumentException">The record has no such field, or it is not a number.</exception>
    public double? Number(string field)
    {
        ArgumentNullException.ThrowIfNull(field);
        if (result.Find(field) is not { Value: double or BigInteger or null } entry)
        {
            throw new ArgumentException(
                $"The record has no numeric field {Wording.Quote(field)}. {nameof(Fields)} lists all that it has."
            );
        }
        return entry.Number;
    }

    private static IReadOnlyList<IReadOnlyDictionary<string, object?>> Rows(Table table)
    {
        string[] names = [.. table.Columns.Select(column => column.Name)];
        return [.. table.Rows.Select(row => names.Zip(row).ToDictionary())];
    }
}
