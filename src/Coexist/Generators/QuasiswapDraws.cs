using System.Runtime.CompilerServices;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Tables of counts with the observed totals and number of links (Dormann et al. 2009). A draw starts as a random
/// table with those totals. Two of its links then hand the smaller of their counts to the two other cells of their
/// rows and columns, which keeps the totals, unless that takes the number of links further from the observed one.
/// Where links are lacking and that swap would add none, they hand over only a part.
/// </summary>
internal sealed class QuasiswapDraws
{
    // A draw is started anew after this many tries for each link have brought it no nearer.
    private const long TriesPerLink = 20_000;
    private const int MostStarts = 20;

    private readonly Incidence web;
    private readonly RandomStream random;
    private readonly CancellationToken cancellation;
    private readonly RandomTable tables;
    private readonly int[,] counts;

    // The cells that are links, and where each stands in that list.
    private readonly List<(int Row, int Column)> links = [];
    private readonly int[,] places;

    private QuasiswapDraws(Incidence web, RandomStream random, CancellationToken cancellation)
    {
        this.web = web;
        this.random = random;
        this.cancellation = cancellation;
        tables = new(web, random);
        counts = new int[web.Rows, web.Columns];
        places = new int[web.Rows, web.Columns];
    }

    /// <summary>In a binary web the totals are the degrees, and Curveball draws such webs evenly.</summary>
    public static Func<Incidence> Start(Incidence web, RandomStream random, CancellationToken cancellation) =>
        web.IsWeighted ? new QuasiswapDraws(web, random, cancellation).Next : new CurveballChain(web, random).Next;

    private Incidence Next()
    {
        for (int start = 0; start < MostStarts; start++)
        {
            Restart();
            if (ReachObservedLinks())
                return new(web.Rows, web.Columns, links.Select(AsLink));
        }
        throw new CoexistException(
            $"The quasiswap model found no other way to put these totals on just {web.LinkCount} links. "
                + "Use the vazquez model, which keeps the number of links and only roughly the totals."
        );
    }

    private Link AsLink((int Row, int Column) cell) =>
        new(cell.Row, web.Rows + cell.Column, counts[cell.Row, cell.Column]);

    private void Restart()
    {
        links.Clear();
        Array.Clear(counts);
        foreach (Link link in tables.Next().Links)
            Change(link.From, link.To - web.Rows, (int)link.Weight);
    }

    private bool ReachObservedLinks()
    {
        long triesLeft = 0;
        int nearest = int.MaxValue;
        while (links.Count != web.LinkCount)
        {
            int excess = links.Count - web.LinkCount;
            if (Math.Abs(excess) < nearest)
            {
                cancellation.ThrowIfCancellationRequested();
                nearest = Math.Abs(excess);
                triesLeft = TriesPerLink * links.Count;
            }
            if (triesLeft-- == 0)
                return false;
            TrySwap(excess);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TrySwap(int excess)
    {
        var (row, column) = links[random.Next(links.Count)];
        var (otherRow, otherColumn) = links[random.Next(links.Count)];
        if (row == otherRow || column == otherColumn)
            return;

        // Four links can be met by either of their diagonals, and should be swapped no more often than others.
        int filled = (counts[row, otherColumn] == 0 ? 1 : 0) + (counts[otherRow, column] == 0 ? 1 : 0);
        if (filled == 0 && random.Next(2) == 0)
            return;

        int first = counts[row, column];
        int second = counts[otherRow, otherColumn];
        int moved = Math.Min(first, second);
        int emptied = first == second ? 2 : 1;

        bool addsNoLink = filled <= emptied;
        bool aPartWouldAddOne = filled > 0 && moved > 1;
        if (excess < 0 && addsNoLink && aPartWouldAddOne)
        {
            moved = 1 + random.Next(moved - 1);
            emptied = 0;
        }
        if (Math.Abs(excess + filled - emptied) > Math.Abs(excess))
            return;

        Change(row, column, -moved);
        Change(otherRow, otherColumn, -moved);
        Change(row, otherColumn, moved);
        Change(otherRow, column, moved);
    }

    private void Change(int row, int column, int by)
    {
        if (counts[row, column] == 0)
        {
            places[row, column] = links.Count;
            links.Add((row, column));
        }
        counts[row, column] += by;
        if (counts[row, column] > 0)
            return;

        var last = links[^1];
        links[places[row, column]] = last;
        places[last.Row, last.Column] = places[row, column];
        links.RemoveAt(links.Count - 1);
    }
}
