using Coexist.Networks;

namespace Coexist.Extinctions;

/// <summary>
/// The species that follow each one when it alone is lost, if a species dies with its last partner. Outside a
/// mutualistic web only consumers depend on their resources. <see cref="Importance"/> counts the same species.
/// </summary>
internal static class Dependants
{
    /// <summary>For each species, the places of its dependants; all in file order.</summary>
    public static int[][] Of(Network network)
    {
        var graph = FeedingGraph.OfFeeding(network);
        bool isMutual = network.Kind == NetworkKind.Mutualistic;
        IEnumerable<int> Supported(int species) =>
            graph.Consumers[species].Concat(isMutual ? graph.Resources[species] : []);
        int Supports(int species) => graph.Resources[species].Length + (isMutual ? graph.Consumers[species].Length : 0);

        int[] After(int first)
        {
            List<int> lost = [first];
            Dictionary<int, int> supportsLost = [];
            for (int next = 0; next < lost.Count; next++)
            {
                foreach (int other in Supported(lost[next]).Where(other => other != first))
                {
                    supportsLost[other] = supportsLost.GetValueOrDefault(other) + 1;
                    if (supportsLost[other] == Supports(other))
                        lost.Add(other);
                }
            }
            return [.. lost.Skip(1).Select(species => network.Order[species]).Order()];
        }
        return Array.ConvertAll(network.Places, After);
    }
}
