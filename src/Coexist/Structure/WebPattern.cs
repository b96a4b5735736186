namespace Coexist.Structure;

/// <summary>The three architectures that Lampo et al. (2021) set against each other.</summary>
internal enum WebPattern
{
    Nested,
    InBlockNested,
    Modular,
}
