namespace Coexist.Results.Model;

/// <summary>Declares a property of a row as a column of its <see cref="RowTable{TRow}"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ColumnAttribute(string name, string meaning) : Attribute
{
    public string Name => name;

    public string Meaning => meaning;
}
