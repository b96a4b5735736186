using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;

namespace Coexist.Results.Model;

/// <summary>
/// A table whose rows are typed records. One declaration serves the task that writes it and the summary that reads it
/// back from a run folder.
/// </summary>
/// <typeparam name="TRow">A record whose columns are marked with <see cref="ColumnAttribute"/>, in order.</typeparam>
internal sealed class RowTable<TRow>(string name, string title)
{
    private static readonly PropertyInfo[] Properties =
    [
        .. typeof(TRow)
            .GetProperties()
            .Where(property => property.IsDefined(typeof(ColumnAttribute)))
            .OrderBy(property => property.MetadataToken),
    ];

    public string Name => name;

    /// <summary>The column of a numeric property, given as <c>row => row.Property</c>.</summary>
    public NumericColumn<TRow> Column(Expression<Func<TRow, double?>> property)
    {
        Expression body = property.Body;
        while (body is UnaryExpression conversion)
            body = conversion.Operand;
        var member = (PropertyInfo)((MemberExpression)body).Member;
        ColumnAttribute column = DeclarationOf(member);
        return new(column.Name, column.Meaning, row => Entry.Normalise(member.GetValue(row)) as double?);
    }

    public Table Of(params IEnumerable<TRow> rows)
    {
        TableBuilder<TRow> table = Table.Of(name, title, rows);
        foreach (PropertyInfo property in Properties)
        {
            ColumnAttribute column = DeclarationOf(property);
            table.With(column.Name, column.Meaning, row => property.GetValue(row));
        }
        return table;
    }

    /// <summary>
    /// The rows of a table that <see cref="Of"/> made. A column that an earlier version lacked reads as null.
    /// </summary>
    public TRow[] Read(Table table)
    {
        int[] places = Array.ConvertAll(Properties, property => table.IndexOf(DeclarationOf(property).Name));
        TRow ReadRow(object?[] cells)
        {
            TRow row = Activator.CreateInstance<TRow>();
            foreach (var (property, place) in Properties.Zip(places))
                property.SetValue(row, Typed(place < 0 ? null : cells[place], property));
            return row;
        }
        return [.. table.Rows.Select(ReadRow)];
    }

    private ColumnAttribute DeclarationOf(PropertyInfo property) =>
        property.GetCustomAttribute<ColumnAttribute>()
        ?? throw new InvalidOperationException($"{property.Name} is not a column of the table {name}.");

    private object? Typed(object? cell, PropertyInfo property)
    {
        Type? ofNullable = Nullable.GetUnderlyingType(property.PropertyType);
        Type type = ofNullable ?? property.PropertyType;
        if (cell is null && ofNullable is null)
            throw new InvalidOperationException($"The table {name} has no value for {DeclarationOf(property).Name}.");
        if (cell is string word && type.IsEnum)
            return Enum.GetValues(type).Cast<Enum>().Single(member => Wording.Hyphenated(member) == word);
        return cell is null ? null : Convert.ChangeType(cell, type, CultureInfo.InvariantCulture);
    }
}

/// <summary>A numeric column of typed rows, for a summary that treats several alike.</summary>
internal sealed record NumericColumn<TRow>(string Name, string Meaning, Func<TRow, double?> Of);
