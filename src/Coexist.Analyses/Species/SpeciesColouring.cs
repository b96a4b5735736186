using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Species;

/// <summary>
/// --colour-by: the species of a record's figures, coloured by module or by a column of the user's table.
/// </summary>
internal sealed class SpeciesColouring
{
    private const int MostGreys = 4;
    private const string Module = "module";
    private const string WeightedModule = "weighted_module";

    public static readonly Setting<string> Option = Setting.Text(
        "colour-by",
        $"{Module}|{WeightedModule}|COLUMN",
        "Colour the species by their module, or by this column of --species-table.",
        null,
        Module,
        WeightedModule
    );

    private readonly Request request;
    private readonly string column;

    // Null where the species are coloured by the modules that are found.
    private readonly SpeciesColumn? given;

    private SpeciesColouring(Request request)
    {
        this.request = request;
        column = request.Settings.Get(Option);
        if (request.Settings.Text(SpeciesTable.Option) is not { } path)
            return;
        given = Option.Choices.Contains(column)
            ? SpeciesColumn.Find(path, column, request.Network)
            : SpeciesColumn.Headed(path, column, request.Network);
    }

    public static Setting[] Options => [Option, SpeciesTable.Option];

    /// <summary>Reads the user's table, so that a fault in it shows before any work. Null without the option.</summary>
    public static SpeciesColouring? Read(Request request) => request.Settings.Has(Option) ? new(request) : null;

    public static void Check(Settings settings)
    {
        if (settings.Text(Option) is not { } column || Option.Choices.Contains(column))
            return;
        if (!settings.Has(SpeciesTable.Option))
        {
            throw new UsageException(
                $"--{Option.Name} {Wording.Quote(column)} needs --{SpeciesTable.Option.Name} FILE with that column. "
                    + $"Without one it takes {Module} or {WeightedModule}."
            );
        }
    }

    public void Apply(Result record)
    {
        if (!record.Figures.Exists(figure => figure.Coloured is not null))
        {
            record.WarnOnce($"--{Option.Name} has no effect: no figure of this network draws its species one by one.");
            return;
        }
        if (given is null && request.Network is Community)
        {
            record.WarnOnce($"--{Option.Name} has no effect: an interaction matrix has no modules.");
            return;
        }

        SpeciesColours colours = given is null
            ? SpeciesKinds.Of(column.Replace('_', ' '), FoundModules(record), areCodes: true)
            : SpeciesKinds.Of(given.Heading, given.Values, areCodes: Option.Choices.Contains(column));
        int kinds = request.Network.Order.DistinctBy(colours.KindOf).Count();
        if (FigureSettings.StyleOf(request.Settings).IsGrey && kinds > MostGreys)
        {
            record.WarnOnce(
                $"--{Option.Name} gives {kinds} kinds of species, and a reader can tell only about {MostGreys} greys "
                    + "apart. Leave out --palette, or merge some values."
            );
        }
        for (int i = 0; i < record.Figures.Count; i++)
            record.Figures[i] = record.Figures[i].Coloured?.Invoke(colours) ?? record.Figures[i];
        if (given?.Values.Count(value => value is null) is > 0 and int lacking)
        {
            record.Note(
                $"--{SpeciesTable.Option.Name} has no {Wording.Quote(given.Heading)} for {lacking} of the "
                    + $"{given.Values.Length} species, which are drawn in pale grey."
            );
        }
    }

    // Those of the record's own table if it has them, so that the figure and the table agree. Every table of species
    // but the joined one is in file order.
    private string?[] FoundModules(Result record)
    {
        if (record.Tables.Find(table => table.IndexOf(column) >= 0 && table.Name != SpeciesTable.Joined) is { } own)
            return
            [
                .. own.Rows.Select(row => row[own.IndexOf(column)] is double module ? Readable.Number(module) : null),
            ];
        Partition found = Modules.Find(request.Network, weighted: column == WeightedModule, request.Run);
        return [.. found.Groups.Select(module => Readable.Number(module))];
    }
}
