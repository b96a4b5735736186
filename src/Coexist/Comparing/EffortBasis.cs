namespace Coexist.Comparing;

/// <summary>What is made equal among webs before they are compared.</summary>
internal enum EffortBasis
{
    Visits,
    Coverage,
    None,
}
