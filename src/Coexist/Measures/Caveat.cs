namespace Coexist.Measures;

/// <summary>
/// A way in which a random web can be unlike the observed one, that a reader of a test should know of.
/// </summary>
/// <param name="Phrase">What follows "12 of the null webs".</param>
/// <param name="Holds">Whether a web is like that.</param>
internal sealed record Caveat(string Phrase, Func<Specimen, MeasureOptions, bool> Holds)
{
    /// <summary>1 where it holds, and otherwise 0. It is found once for all the measures that share it.</summary>
    public double? Indicator(Specimen web, MeasureOptions options) =>
        web.Once(Phrase, options, () => Holds(web, options)) ? 1 : 0;
}
