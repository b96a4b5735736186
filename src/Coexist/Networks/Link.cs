namespace Coexist;

/// <summary>A weighted link between two species, given by their places in <see cref="Network.Species"/>.</summary>
/// <param name="From">The row species: the plant, host or resource.</param>
/// <param name="To">The column species: the visitor, parasite or consumer.</param>
/// <param name="Weight">The strength; 1 in a binary network.</param>
public readonly record struct Link(int From, int To, double Weight);
