using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>What sentences call the things that a web's weights count.</summary>
internal static class VisitWords
{
    public static string One(Network network) => network.Kind == NetworkKind.Mutualistic ? "visit" : "record";

    public static string Many(Network network) => One(network) + "s";

    /// <summary>Such as "1,500 visits".</summary>
    public static string Count(double visits, Network network) =>
        $"{Wording.Grouped((long)Math.Ceiling(visits))} {(visits <= 1 ? One(network) : Many(network))}";

    /// <summary>What every estimate from counts assumes.</summary>
    public static string Independent(Network network)
    {
        string assumed = $"This takes the weights for counts of independent {Many(network)}";
        string? doubt = Counting.Doubt(network) ?? (network.Origin.HasBouts ? "many rows count several at once" : null);
        return doubt is null ? assumed : $"{assumed}, which is doubtful: {doubt}";
    }
}
