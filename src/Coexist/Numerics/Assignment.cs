namespace Coexist.Numerics;

/// <summary>The assignment problem, by shortest augmenting paths with potentials (Kuhn 1955; Tomizawa 1971).</summary>
internal static class Assignment
{
    /// <summary>The least total cost of giving each row its own column. There may be more columns than rows.</summary>
    public static long LeastCost(int[][] cost)
    {
        int n = cost.FirstOrDefault()?.Length ?? 0;
        int[] owner = new int[n];
        int[] previous = new int[n];
        int[] distance = new int[n];
        int[] price = new int[n];
        int[] open = new int[n];
        Array.Fill(owner, -1);
        for (int row = 0; row < cost.Length; row++)
        {
            for (int j = 0; j < n; j++)
            {
                distance[j] = cost[row][j] - price[j];
                previous[j] = -1;
                open[j] = j;
            }
            int remaining = n;
            int column;
            while (true)
            {
                int best = 0;
                for (int i = 1; i < remaining; i++)
                {
                    int gap = distance[open[i]] - distance[open[best]];
                    if (gap < 0 || (gap == 0 && owner[open[i]] < 0))
                        best = i;
                }
                column = open[best];
                remaining--;
                (open[best], open[remaining]) = (open[remaining], open[best]);
                if (owner[column] < 0)
                    break;
                int[] through = cost[owner[column]];
                int offset = distance[column] - through[column] + price[column];
                foreach (int j in open.AsSpan(0, remaining))
                {
                    if (offset + through[j] - price[j] < distance[j])
                    {
                        distance[j] = offset + through[j] - price[j];
                        previous[j] = column;
                    }
                }
            }
            foreach (int j in open.AsSpan(remaining))
                price[j] += distance[j] - distance[column];
            for (; previous[column] >= 0; column = previous[column])
                owner[column] = owner[previous[column]];
            owner[column] = row;
        }
        return Enumerable.Range(0, n).Sum(j => owner[j] < 0 ? 0L : cost[owner[j]][j]);
    }
}
