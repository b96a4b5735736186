namespace Coexist.Networks;

/// <summary>
/// Evidence has given a network another kind than the usual rule would: a food web where the names largely overlap, and
/// otherwise mutualistic. Whatever needs the usual kind can still have it, with a warning.
/// </summary>
/// <param name="Kind">The kind that the evidence gave.</param>
/// <param name="Reason">The evidence, as a clause.</param>
/// <param name="Usual">The kind by the usual rule.</param>
/// <param name="BuildUsual">Makes the network of that kind, with one more warning.</param>
internal sealed record KindChange(NetworkKind Kind, string Reason, NetworkKind Usual, Func<string, Network> BuildUsual)
{
    /// <summary>
    /// Set where the species and links stay the same. Reading then gives no warning, which is left to the analyses
    /// whose results change.
    /// </summary>
    public bool IsOfSignsOnly { get; init; }

    public string WarningOfSigns(string analysis) =>
        $"Read as {Described(Kind)}, since {Reason}, and not as {Described(Usual)}, which is the default. "
        + $"The results of {analysis} depend on that. --kind {Wording.Hyphenated(Kind)} confirms it.";

    public static string Described(NetworkKind kind) =>
        kind switch
        {
            NetworkKind.Mutualistic => "a mutualistic web",
            NetworkKind.Antagonistic => "an antagonistic web",
            NetworkKind.FoodWeb => "a food web",
            _ => "an interaction matrix",
        };

    /// <summary>The network with the usual kind; null if it cannot have that.</summary>
    /// <param name="user">What cannot use the kind that the evidence gave.</param>
    public Network? Undone(string user)
    {
        try
        {
            return BuildUsual(
                $"This seems to be {Described(Kind)}, since {Reason}. As {user} cannot use that, it was read as "
                    + $"{Described(Usual)}, and the results may mean nothing. --kind settles it."
            );
        }
        catch (CoexistException)
        {
            return null;
        }
    }
}
