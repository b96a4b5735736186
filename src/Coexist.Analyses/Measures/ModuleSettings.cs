using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>The modules that nestedness by module, and the null models that keep modules, work with.</summary>
internal static class ModuleSettings
{
    public static readonly Setting<string> Option = Setting.Text(
        "modules",
        "FILE",
        "A table of each species' module, for nestedness by module and --null modules; by default they are found."
    ) with
    {
        Holds = FileHolds.Values,
    };

    private const string Recorded = "modules_file";

    /// <summary>How a web's modules are found, as the end of a sentence.</summary>
    public static string Basis(Network web) => web.IsWeighted ? "from its weights" : "from its links";

    /// <summary>The user's modules; null without a file.</summary>
    public static int[]? ReadGiven(Request request, Result result)
    {
        if (request.Settings.Text(Option) is not { } path)
            return null;
        Network web = request.Network;
        var column = SpeciesColumn.Read(path, "module", web);
        string?[] labels = column.Values;
        string[] missing = [.. web.Species.Where((_, species) => labels[species] is null)];
        if (missing.Length > 0)
        {
            throw new CoexistException(
                $"{path}: it has no module for {Wording.List(missing)}. Add a line for every species of {web.Name}."
            );
        }
        result.Note($"Took the modules from {Wording.Quote(column.Heading)} of {Path.GetFileName(path)}.");
        result.Setting(Recorded, "The table of each species' module.", Path.GetFileName(path));
        string?[] distinct = [.. labels.Distinct()];
        return Array.ConvertAll(labels, label => Array.IndexOf(distinct, label));
    }

    /// <summary>The modules for the measures that need some; null if each web is to get its own.</summary>
    public static IReadOnlyList<int>? ForMeasures(Request request, Result result, NullModel? model)
    {
        IReadOnlyList<int>? modules = model?.KeptModules ?? ReadGiven(request, result);
        if (modules is null)
        {
            string ofDraws = model is null ? "" : ", and each null web gets its own";
            result.Note($"Nestedness by module uses the web's best modules {Basis(request.Network)}{ofDraws}.");
        }
        else if (model is { KeptModules: null })
        {
            result.WarnOnce(
                $"The {model.Name} model ignores the given modules, so nestedness within them can beat it just because "
                    + "they are modules. --null modules keeps them."
            );
        }
        return modules;
    }

    public static void WarnIfUnused(Settings settings, Result result)
    {
        if (settings.Has(Option) && result.Find(Recorded) is null)
            result.WarnOnce("--modules has no effect: it is for --null modules, and for measures such as nodf_within.");
    }
}
