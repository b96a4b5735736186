namespace Coexist.Results.Figures;

/// <summary>Species sorted into a few kinds, each with a colour.</summary>
/// <param name="Kinds">The kinds, in the order of the legend.</param>
/// <param name="KindOf">A species' place among those, from its place in the file.</param>
internal sealed record SpeciesColours((string Label, string Colour)[] Kinds, Func<int, int> KindOf)
{
    /// <summary>The colour of species whose kind is not known.</summary>
    public const string Unknown = Colours.Grey;

    /// <summary>The colour that several small kinds share.</summary>
    public const string Mixed = Colours.Ink;

    public (string Label, string Colour) LookOf(int species) => Kinds[KindOf(species)];

    public string ColourOf(int species) => LookOf(species).Colour;

    /// <summary>The colour of a link's ends; null if they have two, or none.</summary>
    public string? OfLink(int from, int to) =>
        new[] { ColourOf(from), ColourOf(to) }.Except([Unknown]).ToArray() is [not Mixed and var only] ? only : null;

    /// <summary>The same for another list of the species, given each one's place in the file.</summary>
    public SpeciesColours For(int[] places) => this with { KindOf = species => KindOf(places[species]) };
}
