using System.Numerics;
using System.Runtime.CompilerServices;
using Coexist.Numerics;

namespace Coexist.Networks;

/// <summary>
/// The links of a bipartite web without names, as the algorithms use them. Species are numbered rows first.
/// Each has its partners as packed bits, so that overlaps are population counts, and as a sorted list.
/// </summary>
internal sealed class Incidence
{
    private readonly ulong[] rowBits;
    private readonly ulong[] columnBits;
    private readonly int rowWords;
    private readonly int columnWords;
    private readonly double[]? linkWeights;
    private int[][]? partners;
    private double[][]? weights;
    private double[]? totals;
    private int[]? twins;

    /// <summary>From distinct links whose column species are numbered after the rows.</summary>
    public Incidence(int rows, int columns, IEnumerable<Link> links)
        : this(rows, columns)
    {
        Link[] all = [.. links];
        foreach (Link link in all)
            rowBits[(link.From * rowWords) + ((link.To - rows) >> 6)] |= 1UL << (link.To - rows);
        LinkCount = Complete();
        if (all.Any(link => link.Weight != 1))
            linkWeights = [.. all.OrderBy(link => ((long)link.From << 32) + link.To).Select(link => link.Weight)];
    }

    /// <summary>
    /// From packed rows of <see cref="Words"/> words each, and the links' weights by row and then by column.
    /// </summary>
    public Incidence(int rows, int columns, ReadOnlySpan<ulong> packedRows, double[]? linkWeights = null)
        : this(rows, columns)
    {
        packedRows.CopyTo(rowBits);
        LinkCount = Complete();
        if (linkWeights.AsSpan().ContainsAnyExcept(1))
            this.linkWeights = linkWeights;
    }

    private Incidence(int rows, int columns)
    {
        Rows = rows;
        Columns = columns;
        rowWords = Words(columns);
        columnWords = Words(rows);
        rowBits = new ulong[rows * rowWords];
        columnBits = new ulong[columns * columnWords];
        Degrees = new int[rows + columns];
    }

    // The transpose.
    private Incidence(Incidence other)
    {
        Rows = other.Columns;
        Columns = other.Rows;
        rowWords = other.columnWords;
        columnWords = other.rowWords;
        LinkCount = other.LinkCount;
        rowBits = other.columnBits;
        columnBits = other.rowBits;
        Degrees = [.. other.Degrees.AsSpan(other.Rows), .. other.Degrees.AsSpan(0, other.Rows)];
        linkWeights = other.IsWeighted ? [.. other.Weights.Skip(other.Rows).SelectMany(own => own)] : null;
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Size => Rows + Columns;

    public int LinkCount { get; }

    public int[] Degrees { get; }

    public bool IsWeighted => linkWeights is not null;

    /// <summary>Whether every weight is a whole number, as counts of visits are.</summary>
    public bool HasCounts => linkWeights is null || Array.TrueForAll(linkWeights, double.IsInteger);

    /// <summary>The weights by row and then by column.</summary>
    public double[] LinkWeights => linkWeights ?? Vectors.Filled(LinkCount, 1);

    /// <summary>Each species' partners, in increasing order.</summary>
    public int[][] Partners => partners ??= [.. Enumerable.Range(0, Size).Select(Unpack)];

    /// <summary>The weights that go with <see cref="Partners"/>.</summary>
    public double[][] Weights => weights ??= ListWeights();

    /// <summary>Each species' total weight.</summary>
    public double[] Totals => totals ??= AddUp();

    public IEnumerable<Link> Links =>
        Enumerable.Range(0, Rows).SelectMany(i => Partners[i].Select((j, k) => new Link(i, j, Weights[i][k])));

    /// <summary>The two guilds as ranges of species.</summary>
    public Guild[] Guilds => [new(0, Rows), new(Rows, Size)];

    /// <summary>The rows, where the two are of one size.</summary>
    public Guild SmallerGuild => Guilds[Rows <= Columns ? 0 : 1];

    /// <summary>For each species, 1 over the size of its guild.</summary>
    public double[] EqualShares => [.. Vectors.Filled(Rows, 1.0 / Rows), .. Vectors.Filled(Columns, 1.0 / Columns)];

    public static int Words(int bits) => (bits + 63) >> 6;

    public static Incidence Where(int rows, int columns, Func<int, int, bool> linked)
    {
        int words = Words(columns);
        ulong[] bits = new ulong[rows * words];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                if (linked(i, j))
                    bits[(i * words) + (j >> 6)] |= 1UL << j;
            }
        }
        return new(rows, columns, bits);
    }

    /// <summary>The species of one guild.</summary>
    public int[] Guild(bool rows) => [.. rows ? Enumerable.Range(0, Rows) : Enumerable.Range(Rows, Columns)];

    /// <summary>The species of one guild that have a link.</summary>
    public int[] Linked(bool rows) => Array.FindAll(Guild(rows), species => Degrees[species] > 0);

    /// <summary>The packed partners of all rows, or of all columns, one species after another.</summary>
    public ReadOnlySpan<ulong> GuildBits(bool rows) => rows ? rowBits : columnBits;

    public ReadOnlySpan<ulong> Bits(int species) =>
        species < Rows
            ? rowBits.AsSpan(species * rowWords, rowWords)
            : columnBits.AsSpan((species - Rows) * columnWords, columnWords);

    /// <summary>Whether a row and a column, each counted within its guild, are linked.</summary>
    public bool Has(int row, int column) => ((rowBits[(row * rowWords) + (column >> 6)] >> column) & 1) != 0;

    /// <summary>The number of partners that two species of one guild share.</summary>
    public int Overlap(int first, int second) => SpeciesBits.Shared(Bits(first), Bits(second));

    public Incidence Transposed() => new(this);

    public Incidence WithWeights(double[]? others) => new(Rows, Columns, rowBits, others);

    /// <summary>This web or its transpose, whichever has the smaller guild in its rows.</summary>
    public Incidence Wide() => Rows <= Columns ? this : Transposed();

    /// <summary>A guild's species by falling degree; ties keep their order.</summary>
    public int[] ByDegree(bool rows)
    {
        int start = rows ? 0 : Rows;
        int count = rows ? Rows : Columns;
        int most = rows ? Columns : Rows;
        int[] next = new int[most + 2];
        int[] order = new int[count];
        for (int i = start; i < start + count; i++)
            next[most - Degrees[i] + 1]++;
        for (int k = 1; k <= most; k++)
            next[k] += next[k - 1];
        for (int i = start; i < start + count; i++)
            order[next[most - Degrees[i]]++] = i;
        return order;
    }

    /// <summary>Labels the connected parts 0, 1, …; a species without links is a part of its own.</summary>
    public int[] Components()
    {
        int[] label = new int[Size];
        Array.Fill(label, -1);
        var open = new Stack<int>();
        int count = 0;
        for (int start = 0; start < Size; start++)
        {
            if (label[start] >= 0)
                continue;
            label[start] = count;
            open.Push(start);
            while (open.TryPop(out int species))
            {
                foreach (int partner in Partners[species].Where(partner => label[partner] < 0))
                {
                    label[partner] = count;
                    open.Push(partner);
                }
            }
            count++;
        }
        return label;
    }

    /// <summary>
    /// Labels species with the same partners alike, 0, 1, … in order of first appearance. Such twins have the same
    /// dynamics.
    /// </summary>
    public int[] Twins() => twins ??= LabelTwins();

    private int[] LabelTwins()
    {
        var labelOfPartners = new Dictionary<string, int>();
        int[] labels = new int[Size];
        for (int species = 0; species < Size; species++)
        {
            string key = (species < Rows ? "r" : "c") + string.Join(',', Partners[species]);
            labelOfPartners.TryAdd(key, labelOfPartners.Count);
            labels[species] = labelOfPartners[key];
        }
        return labels;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Complete()
    {
        Span<int> columnDegrees = Degrees.AsSpan(Rows);
        int stride = columnWords;
        int count = 0;
        for (int i = 0; i < Rows; i++)
        {
            int markedWord = i >> 6;
            ulong mark = 1UL << i;
            int degree = 0;
            for (int w = 0; w < rowWords; w++)
            {
                ulong word = rowBits[(i * rowWords) + w];
                for (degree += BitOperations.PopCount(word); word != 0; word &= word - 1)
                {
                    int j = (w << 6) + BitOperations.TrailingZeroCount(word);
                    columnBits[(j * stride) + markedWord] |= mark;
                    columnDegrees[j]++;
                }
            }
            Degrees[i] = degree;
            count += degree;
        }
        return count;
    }

    private int[] Unpack(int species)
    {
        int[] list = new int[Degrees[species]];
        int count = 0;
        int offset = species < Rows ? Rows : 0;
        foreach (ulong packed in Bits(species))
        {
            for (ulong word = packed; word != 0; word &= word - 1)
                list[count++] = offset + BitOperations.TrailingZeroCount(word);
            offset += 64;
        }
        return list;
    }

    private double[][] ListWeights()
    {
        double[][] lists = Array.ConvertAll(Degrees, degree => new double[degree]);
        double[] all = LinkWeights;
        int[] filled = new int[Size];
        int link = 0;
        for (int i = 0; i < Rows; i++)
        {
            foreach (int j in Partners[i])
            {
                lists[i][filled[i]++] = all[link];
                lists[j][filled[j]++] = all[link];
                link++;
            }
        }
        return lists;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] AddUp()
    {
        double[] sums = new double[Size];
        double[] all = LinkWeights;
        for (int i = 0, link = 0; i < Rows; i++)
        {
            double own = 0;
            for (int w = 0; w < rowWords; w++)
            {
                for (ulong word = rowBits[(i * rowWords) + w]; word != 0; word &= word - 1, link++)
                {
                    own += all[link];
                    sums[Rows + (w << 6) + BitOperations.TrailingZeroCount(word)] += all[link];
                }
            }
            sums[i] = own;
        }
        return sums;
    }
}
