namespace Coexist.Measures;

/// <summary>An index of one guild, which is a measure of the rows and another of the columns.</summary>
/// <param name="Name">The measures' name, before _rows or _columns.</param>
/// <param name="Of">The value for the rows if true, and otherwise for the columns.</param>
internal sealed record GuildMeasure(string Name, Func<Specimen, bool, double?> Of)
{
    public required string Label { get; init; }

    public required string Scale { get; init; }

    public required string Meaning { get; init; }

    public Source Source { get; init; } = Source.Dormann;

    public string Undefined { get; init; } = "the guild has fewer than two species";

    public bool UsesWeights { get; init; }

    public Measure[] Both => [For(rows: true), For(rows: false)];

    private Measure For(bool rows)
    {
        string guild = rows ? "rows" : "columns";
        return new($"{Name}_{guild}", web => Of(web, rows))
        {
            Label = $"{Label} of {guild}",
            Scale = Scale,
            Meaning = Meaning,
            Source = Source,
            Undefined = Undefined,
            UsesWeights = UsesWeights,
            Scope = MeasureScope.TwoGuilds,
        };
    }
}
