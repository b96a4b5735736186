using Coexist.Results.Names;

namespace Coexist.Results.Figures;

/// <summary>What a bar, cell, link or point stands for, which a report tells when it is pointed at.</summary>
/// <param name="Text">What is said of it, after the names of its species.</param>
/// <param name="Species">Its species, or those at the ends of its link.</param>
internal sealed record Subject(string Text, params SpeciesKey[] Species)
{
    /// <summary>A link lights up with the species at its ends, and not with their partners.</summary>
    public bool IsLink { get; init; }

    public static Subject OfSpecies(Network network, int species, string text = "") =>
        new(text, SpeciesKey.Of(network, species));

    public static Subject OfLink(Network network, int from, int to, string text = "") =>
        new(text, SpeciesKey.Of(network, from), SpeciesKey.Of(network, to)) { IsLink = true };
}
