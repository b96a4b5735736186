namespace Coexist.Studies.Carpentier2021;

/// <summary>The two types of network that the paper sets against each other.</summary>
internal enum WebType
{
    Mutualistic,
    Trophic,
}
