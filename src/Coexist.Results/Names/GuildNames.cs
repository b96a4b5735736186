using System.Text.RegularExpressions;
using Coexist.Terms;

namespace Coexist.Results.Names;

/// <summary>What axes, keys and tables for reading call the two guilds.</summary>
internal sealed partial record GuildNames(string Rows, string Columns)
{
    /// <summary>Whether a name comes from the web's kind alone, as neither the file nor the user gave it.</summary>
    public bool AreAssumed { get; init; }

    /// <summary>Those of a bipartite web. A food web has resources and consumers.</summary>
    public static GuildNames Of(Network network)
    {
        GuildNames usual =
            network.Kind == NetworkKind.Mutualistic ? new("plants", "partners") : new("resources", "consumers");
        if (network is not BipartiteNetwork web)
            return usual;
        string? rows = web.RowGuild ?? Vocabulary.GuildOfNames(web.Species.Take(web.RowCount));
        string? columns = web.ColumnGuild ?? Vocabulary.GuildOfNames(web.Species.Skip(web.RowCount));
        return new(rows ?? usual.Rows, columns ?? usual.Columns) { AreAssumed = rows is null || columns is null };
    }

    public string Of(bool isColumn) => isColumn ? Columns : Rows;

    /// <summary>One of our own labels, such as "NODF of rows" or "Row species", with the guilds named.</summary>
    public string In(string label) => Sides().Replace(label, Named);

    private string Named(Match side)
    {
        string name = Of(isColumn: side.Value[0] is 'c' or 'C');
        if (side.Value is "Rows" or "Columns")
            name += $" ({side.Value.ToLowerInvariant()})";
        return char.IsUpper(side.Value[0]) ? Wording.Capitalised(name) : name;
    }

    [GeneratedRegex(@"\b([Rr]ow|[Cc]olumn) species\b|(?<=\bof (the |two )?)(rows|columns)\b|^(Rows|Columns)$")]
    private static partial Regex Sides();
}
