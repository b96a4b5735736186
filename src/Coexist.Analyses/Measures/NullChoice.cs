using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>Makes the null model that --null names, with the modules or abundances that it needs.</summary>
internal static class NullChoice
{
    public static readonly Setting<string> Abundances = Setting.Text(
        "null-abundances",
        "FILE",
        "For --null abundance: a table of the abundances of one guild or of both, measured apart from the links."
    ) with
    {
        Holds = FileHolds.Values,
    };

    public static string[] Names =>
        [
            .. NullModel.All.Select(model => model.Name),
            NullModel.ModulesName,
            NullModel.ModulesAndDegreesName,
            NullModel.AbundanceName,
        ];

    public static Setting[] Options => [ModuleSettings.Option, Abundances];

    public static void Check(Settings settings)
    {
        if (settings.Text(MeasureChoice.Null) == NullModel.AbundanceName && !settings.Has(Abundances))
        {
            throw new UsageException(
                "--null abundance needs --null-abundances FILE, with a species and its abundance on each line."
            );
        }
    }

    /// <summary>Null for any other name, or none.</summary>
    public static NullModel? Read(string? name, Request request, Result result)
    {
        if (request.Settings.Has(Abundances) && name != NullModel.AbundanceName)
            result.WarnOnce("--null-abundances has no effect without --null abundance.");
        return name switch
        {
            NullModel.ModulesName => KeepingModules(request, result, keepsDegrees: false),
            NullModel.ModulesAndDegreesName => KeepingModules(request, result, keepsDegrees: true),
            NullModel.AbundanceName => FromAbundances(request, result),
            _ => NullModel.All.FirstOrDefault(model => model.Name == name),
        };
    }

    private static NullModel KeepingModules(Request request, Result result, bool keepsDegrees)
    {
        BipartiteNetwork web = request.TwoGuilds("A null model that keeps the modules");
        IReadOnlyList<int>? modules = ModuleSettings.ReadGiven(request, result);
        if (modules is null)
        {
            modules = Modules.Find(web, web.IsWeighted, request.Run).Groups;
            result.Note(
                $"Every null web keeps the observed web's modules, which were found {ModuleSettings.Basis(web)}."
            );
        }
        if (keepsDegrees && web.IsWeighted)
            result.Note("The weights of each pair of modules were dealt to its links at random.");
        else if (!web.HasCounts)
            result.Note("The weights are not whole numbers, so null webs deal them out in units of the smallest.");
        return NullModel.KeepingModules(modules, keepsDegrees);
    }

    private static NullModel FromAbundances(Request request, Result result)
    {
        Check(request.Settings);
        BipartiteNetwork web = request.TwoGuilds("The abundance model");
        string path = request.Settings.Use(Abundances, result);
        var column = SpeciesColumn.Read(path, "abundance", web, areAmounts: true);
        double[]? Guild(int start, int count) =>
            InputBytes.About(path, () => OfGuild(web, column.Values, [.. Enumerable.Range(start, count)]));
        double[]? rows = Guild(0, web.RowCount);
        double[]? columns = Guild(web.RowCount, web.ColumnCount);
        if (rows is null && columns is null)
        {
            throw new CoexistException(
                $"{path}: it has no abundance for any species of {web.Name}. Fill in that column."
            );
        }

        result.Note($"Took the abundances from {Wording.Quote(column.Heading)} of {Path.GetFileName(path)}.");
        result.Note(Assumption(web, rows is not null, columns is not null));
        if (column.Strangers.Length > 0)
        {
            result.Note(
                $"The abundances of {Wording.List(column.Strangers)} are not used, since the web has "
                    + "no link of theirs. "
                    + "Expected counts are shared among the species that it has."
            );
        }
        return NullModel.FromAbundances(rows, columns);
    }

    // A guild has an abundance for every species, or for none.
    private static double[]? OfGuild(BipartiteNetwork web, string?[] values, int[] guild)
    {
        int[] missing = Array.FindAll(guild, species => values[species] is null);
        if (missing.Length == guild.Length)
            return null;
        if (missing.Length > 0)
        {
            throw new CoexistException(
                $"it has no abundance for {Wording.List(missing.Select(species => web.Species[species]))}. "
                    + $"Give one for all {SpeciesWords.GuildOf(web, guild[0])} of {web.Name}, or for none of them, "
                    + "spelt as in its results."
            );
        }
        double Abundance(int species)
        {
            if (Setting.AsNumber(values[species]) is > 0 and var abundance)
                return abundance;
            throw new CoexistException(
                $"the abundance of {Wording.Quote(web.Species[species])} is {Wording.Quote(values[species] ?? "")}. "
                    + "A species with links needs a number above 0, such as the least that the survey could detect."
            );
        }
        return Array.ConvertAll(guild, Abundance);
    }

    private static string Assumption(BipartiteNetwork web, bool hasRows, bool hasColumns)
    {
        if (hasRows && hasColumns)
            return "Null webs keep the total count, and give each pair a share by the product of its two abundances.";
        string known = hasRows ? SpeciesWords.Rows(web) : SpeciesWords.Columns(web);
        string kept = hasRows ? SpeciesWords.Columns(web) : SpeciesWords.Rows(web);
        return $"In null webs the {kept} keep their totals, and share them among the {known} by abundance.";
    }
}
