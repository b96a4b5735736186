namespace Coexist.Measures;

/// <summary>The networks that a measure is defined for.</summary>
/// <param name="Kinds">Their kinds.</param>
/// <param name="Otherwise">Why another network has no value.</param>
/// <param name="UnfoldsFoodWeb">Whether it sees a food web as the matrix of resources by consumers.</param>
internal sealed record MeasureScope(NetworkKind[] Kinds, string Otherwise, bool UnfoldsFoodWeb = false)
{
    public static readonly MeasureScope AnyWeb = new(
        [NetworkKind.Mutualistic, NetworkKind.Antagonistic, NetworkKind.FoodWeb],
        "it needs a web of links"
    );

    public static readonly MeasureScope LinkMatrix = AnyWeb with { UnfoldsFoodWeb = true };

    public static readonly MeasureScope TwoGuilds = new(
        [NetworkKind.Mutualistic, NetworkKind.Antagonistic],
        "it is defined for two separate guilds"
    );

    public static readonly MeasureScope FoodWeb = new([NetworkKind.FoodWeb], "it needs a food web");

    public static readonly MeasureScope MutualisticWeb = new([NetworkKind.Mutualistic], "it needs a mutualistic web");

    public static readonly MeasureScope Community = new(
        [NetworkKind.Mutualistic, NetworkKind.InteractionMatrix],
        "it needs a mutualistic web or an interaction matrix"
    );
}
