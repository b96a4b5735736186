namespace Coexist.Layouts;

/// <summary>One thing that speaks for a reading of a table.</summary>
/// <param name="Weight">How much.</param>
/// <param name="Reason">What it is, as a clause.</param>
internal sealed record Evidence(int Weight, string Reason)
{
    public const int WeakWeight = 1;
    public const int StrongWeight = 3;

    public static readonly Evidence None = new(0, "");

    public static Evidence Weak(string reason) => new(WeakWeight, reason);

    public static Evidence Strong(string reason) => new(StrongWeight, reason);
}
