namespace Coexist.Drafts;

/// <summary>What the reader has to tell: notes on what it assumed, and warnings of what may well be wrong.</summary>
internal sealed class Remarks
{
    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public void Note(string note) => Notes.Add(note);

    /// <param name="warning">What may be wrong, and the option that settles it.</param>
    public void Warn(string warning) => Warnings.Add(warning);

    /// <summary>Puts what an earlier step had to tell before the rest.</summary>
    public void After(Remarks earlier)
    {
        Notes.InsertRange(0, earlier.Notes);
        Warnings.InsertRange(0, earlier.Warnings);
    }
}
