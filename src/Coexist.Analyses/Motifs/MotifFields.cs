using Coexist.Analyses.Measures;
using Coexist.Analyses.Species;
using Coexist.Motifs;
using Coexist.Results.Model;

namespace Coexist.Analyses.Motifs;

/// <summary>The fields and tables of `motifs`.</summary>
internal static class MotifFields
{
    public const string Question = "Which motifs is the web made of?";
    private const string TableName = "motifs";
    private const string NoneAlike = "no motif like it occurs";
    private const string NoSpread = "the null model leaves that count no spread";

    private static readonly Field Kinds = new("motif_kinds")
    {
        Label = "Kinds of motif",
        Meaning = "motifs that occur at least once",
    };
    private static readonly Field Occurrences = new("motif_occurrences")
    {
        Label = "Occurrences",
        Meaning = "connected sets of species, over all motifs",
    };
    private static readonly Field Commoner = new("motifs_commoner")
    {
        Label = "Commoner than by chance",
        Meaning = "motifs above the null model, with p_adjusted at most 0.05",
    };
    private static readonly Field Rarer = new("motifs_rarer")
    {
        Label = "Rarer than by chance",
        Meaning = "motifs below it",
    };

    public static void AddTotals(Section section, CountedMotif[] motifs)
    {
        section.Add(Kinds, motifs.Count(motif => motif.Count > 0));
        section.Add(Occurrences, motifs.Aggregate(Int128.Zero, (sum, motif) => sum + motif.Count));
        if (motifs[0].Test is null)
            return;
        section.Add(Commoner, motifs.Count(motif => motif.IsCommoner));
        section.Add(Rarer, motifs.Count(motif => motif.IsRarer));
    }

    public static TableBuilder<int> OfShapes(MotifCensus census, CountedMotif[] motifs)
    {
        MotifShape[] shapes = census.Shapes;
        return Start(motifs)
            .With("motif", "its number, or in a food web its code", m => shapes[m].Number)
            .With("nodes", "its number of species", m => shapes[m].Size)
            .With("rows", "those among them that are rows", m => shapes[m].Rows)
            .With("columns", "those that are columns", m => shapes[m].Columns)
            .With("links", "its number of links", m => shapes[m].Links)
            .With("biadjacency", "its matrix, with semicolons between the rows", m => shapes[m].Pattern)
            .With("count", "the sets of species that are linked in just this way", m => motifs[m].Count)
            .With("share_of_all", "count over that of all motifs", m => census.Share(shapes[m], _ => true))
            .With("share_of_size", "count over that of the motifs with as many species", m => motifs[m].Share)
            .With("share_of_shape", "count over that of the motifs with as many rows and columns", m =>
                census.Share(shapes[m], shape => (shape.Rows, shape.Columns))
            )
            .With("share_of_node_sets", "count over all sets of as many rows and columns", m =>
                census.ShareOfSets(shapes[m])
            )
            .Previewing("motif", "biadjacency", "count", "share_of_size", "count_null_mean", "count_z", "p_adjusted");
    }

    public static TableBuilder<int> OfTriads(CountedMotif[] motifs) =>
        Start(motifs)
            .With("motif", "its number, or in a food web its code", m => motifs[m].Code)
            .With("meaning", "what a triad is, in words", m => motifs[m].Meaning)
            .With("count", "the sets of species that are linked in just this way", m => motifs[m].Count)
            .With("share_of_all", "count over that of all motifs", m => motifs[m].Share);

    /// <summary>Adds a table of the motifs, with the columns of their tests if they were tested.</summary>
    public static void AddTable(Result result, TableBuilder<int> table, CountedMotif[] motifs)
    {
        if (motifs[0].Test is not null)
        {
            NullFields.AddColumns(table, "count", m => motifs[m].Test);
            table.With("p_adjusted", "two-sided p, allowing for the number of motifs", m => motifs[m].AdjustedP);
        }
        result.Add(
            table.Build() with
            {
                PreviewRows = motifs.Length,
            },
            ("share_of_all", NoneAlike),
            ("share_of_size", NoneAlike),
            ("share_of_shape", NoneAlike),
            ("share_of_node_sets", "the web has too few rows or columns for it"),
            ("count_null_sd", "fewer than two draws have a value"),
            ("count_z", NoSpread),
            ("p_adjusted", NoSpread)
        );
    }

    public static Table Positions(BipartiteNetwork web, MotifCensus census)
    {
        TableBuilder<int> table = SpeciesTable.Of("motif_positions", "Each species' positions in the motifs", web);
        foreach (MotifShape shape in census.Shapes)
        {
            foreach (int position in shape.Positions.Distinct().Order())
            {
                int held = Array.IndexOf(shape.Positions, position);
                string place = held < shape.Rows ? $"row {held + 1}" : $"column {held - shape.Rows + 1}";
                table.With($"position_{position}", $"its occurrences as {place} of motif {shape.Number}", species =>
                    census.Positions[species][position - 1]
                );
            }
        }
        return table;
    }

    private static TableBuilder<int> Start(CountedMotif[] motifs) =>
        Table.Of(TableName, "Motifs", Enumerable.Range(0, motifs.Length));
}
