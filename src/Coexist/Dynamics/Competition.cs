namespace Coexist;

/// <summary>Who competes with whom within a guild (Wang et al. 2023, Eqs. 1–3).</summary>
public enum Competition
{
    /// <summary>Every species with every other.</summary>
    Full,

    /// <summary>Species that share a partner.</summary>
    Soft,

    /// <summary>Species that share partners, in proportion to those partners' abundance.</summary>
    Weighted,
}
