using Coexist.Networks;

namespace Coexist.Dynamics;

/// <summary>A bipartite web with one entry for each set of twins, or for each species.</summary>
internal sealed class LumpedWeb
{
    public LumpedWeb(Incidence web, bool lumpTwins)
    {
        int[] entry = lumpTwins ? web.Twins() : [.. Enumerable.Range(0, web.Size)];
        int[][] members =
        [
            .. Enumerable.Range(0, web.Size).GroupBy(species => entry[species]).Select(group => group.ToArray()),
        ];
        Size = members.Length;
        Rows = members.Count(group => group[0] < web.Rows);
        Counts = Array.ConvertAll(members, group => (double)group.Length);
        Degrees = Array.ConvertAll(members, group => web.Degrees[group[0]]);
        Partners = Array.ConvertAll(members, group =>
            web.Partners[group[0]].Select(partner => entry[partner]).Distinct().ToArray()
        );
    }

    public int Size { get; }

    public int Rows { get; }

    public double[] Counts { get; }

    /// <summary>The number of partners of one species of each entry.</summary>
    public int[] Degrees { get; }

    public int[][] Partners { get; }

    public (int Start, int End) Guild(int entry) => entry < Rows ? (0, Rows) : (Rows, Size);

    /// <summary>The entries that an entry competes with, and itself.</summary>
    public int[] Rivals(int entry, Competition competition) =>
        competition == Competition.Full
            ? [.. Enumerable.Range(Guild(entry).Start, Guild(entry).End - Guild(entry).Start)]
            : [.. Partners[entry].SelectMany(partner => Partners[partner]).Distinct().Order()];
}
