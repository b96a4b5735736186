namespace Coexist.Measures;

/// <summary>
/// A way in which a random web can be unlike the observed one, that a reader of a test should know of.
/// </summary>
/// <param name="Phrase">What follows "12 of the null webs".</param>
/// <param name="Holds">Whether a web is like that.</param>
internal sealed record Caveat(string Phrase, Func<Specimen, MeasureOptions, bool> Holds);
