using System.Runtime.CompilerServices;
using Coexist.Measures;
using Coexist.Networks;

namespace Coexist.Indices;

/// <summary>
/// Opsahl's (2013) clustering of a two-mode web. A path x–p–y–q–z has p and q in one guild, and the sum of its four
/// weights as its value. It is closed if x and z share a partner other than p and q. The index is the closed paths'
/// share of all value.
/// </summary>
internal sealed class PathClustering
{
    private const int MostLinks = 100_000;

    // With this many shared partners, two ends close every path between them.
    private const int AlwaysClosed = 3;

    private static readonly GuildMeasure Index = new("weighted_cluster_coefficient", (web, rows) =>
        Of(web.Links, rows, web.Run)
    )
    {
        Label = "Weighted cluster coefficient",
        Scale = "0 to 1",
        Meaning = "share of the paths of four links, through two species of the guild, that are closed",
        Source = Source.Opsahl,
        Undefined = $"the web has no such path, or more than {Wording.Grouped(MostLinks)} links",
        UsesWeights = true,
    };

    private readonly Incidence web;
    private readonly int firstEnd;
    private readonly byte[][] sharedByEnds;

    // For each partner y of both p and q, the weights of its two links together; 0 for the others.
    private readonly double[] bridges;
    private double allValue;
    private double closedValue;

    private PathClustering(Incidence web, bool rows)
    {
        int[] ends = web.Guild(!rows);
        byte[] SharedWith(int end) =>
            Array.ConvertAll(ends, other => (byte)Math.Min(AlwaysClosed, web.Overlap(end, other)));
        this.web = web;
        firstEnd = ends[0];
        sharedByEnds = Array.ConvertAll(ends, SharedWith);
        bridges = new double[web.Size];
    }

    public static Measure[] Measures => Index.Both;

    private static double? Of(Incidence web, bool rows, Execution run)
    {
        if (web.LinkCount > MostLinks)
            return null;

        // A species with one partner lies inside no path.
        int[] guild = Array.FindAll(web.Guild(rows), species => web.Degrees[species] > 1);
        var paths = new PathClustering(web, rows);
        for (int a = 0; a < guild.Length; a++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            for (int b = 0; b < a; b++)
                paths.AddThrough(guild[a], guild[b]);
        }
        return paths.allValue > 0 ? paths.closedValue / paths.allValue : null;
    }

    // The paths between two ends differ only in y, which is any bridge but those ends. So they are summed at once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddThrough(int p, int q)
    {
        int bridgeCount = web.Overlap(p, q);
        if (bridgeCount == 0)
            return;
        double bridgeValue = MarkBridges(p, q);
        int[] ends = web.Partners[q];
        double[] endWeights = web.Weights[q];
        for (int i = 0; i < web.Degrees[p]; i++)
        {
            int x = web.Partners[p][i];
            double weight = web.Weights[p][i];
            byte[] sharedWithX = sharedByEnds[x - firstEnd];
            for (int j = 0; j < ends.Length; j++)
            {
                // An end that is a bridge is linked to both p and q, so the two ends share one of those.
                int z = ends[j];
                int endsAmongBridges = (bridges[x] > 0 ? 1 : 0) + (bridges[z] > 0 ? 1 : 0);
                int paths = bridgeCount - endsAmongBridges;
                if (z == x || paths == 0)
                    continue;
                double value = (paths * (weight + endWeights[j])) + bridgeValue - bridges[x] - bridges[z];
                allValue += value;
                closedValue += sharedWithX[z - firstEnd] > endsAmongBridges ? value : 0;
            }
        }
        foreach (int y in ends)
            bridges[y] = 0;
    }

    private double MarkBridges(int p, int q)
    {
        double sum = 0;
        for (int j = 0; j < web.Degrees[q]; j++)
        {
            int y = web.Partners[q][j];
            int place = Array.BinarySearch(web.Partners[p], y);
            bridges[y] = place < 0 ? 0 : web.Weights[p][place] + web.Weights[q][j];
            sum += bridges[y];
        }
        return sum;
    }
}
