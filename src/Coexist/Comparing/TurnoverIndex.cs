namespace Coexist;

/// <summary>A dissimilarity, from what two webs share (A) and what only the one (B) or the other (C) has.</summary>
public enum TurnoverIndex
{
    /// <summary>(B + C)/(2A + B + C), which with weights is Bray and Curtis's.</summary>
    Sorensen,

    /// <summary>(B + C)/(A + B + C), which with weights is Ružička's.</summary>
    Jaccard,
}
