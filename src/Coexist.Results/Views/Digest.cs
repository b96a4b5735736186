namespace Coexist.Results.Views;

/// <summary>What the short view of an output shows beside its warnings and findings.</summary>
/// <param name="Numbers">The fields to give for one network.</param>
/// <param name="Columns">The fields to tabulate for several.</param>
internal sealed record Digest(string[] Numbers, string[] Columns);
