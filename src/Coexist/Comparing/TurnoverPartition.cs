namespace Coexist;

/// <summary>What the rewiring among shared species is divided by.</summary>
public enum TurnoverPartition
{
    /// <summary>The denominator of all links, so that it is a true part of their turnover (Fründ 2021).</summary>
    CommonDenominator,

    /// <summary>That of the links among shared species (Poisot et al. 2012). It is 0 if either web has none.</summary>
    Poisot,
}
