namespace Coexist.Results.Model;

/// <summary>A group of a result's fields, under one question.</summary>
internal sealed class Section(Result result, string question, Source? source)
{
    private string? lastMain;

    /// <param name="field">The field.</param>
    /// <param name="value">Its value.</param>
    /// <param name="whyNull">The reason for a null, where it depends on the case.</param>
    public Section Add(Field field, object? value, string? whyNull = null)
    {
        Field placed = field with { Source = field.Source ?? source, WhyNull = whyNull ?? field.WhyNull };
        result.Insert(result.Entries.Count, placed, question, value);
        lastMain = field.Name;
        return this;
    }

    public Section Add(Measure measure, double? value, string? whyNull = null) =>
        Add(Field.Of(measure), value, whyNull);

    /// <summary>Adds a detail of the last main field.</summary>
    public Section Add(Detail detail, object? value)
    {
        result.AddDetail(
            lastMain ?? throw new InvalidOperationException("A detail needs a main field."),
            detail,
            value
        );
        return this;
    }
}
