using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Results.Model;

namespace Coexist.Analyses.Species;

/// <summary>The columns of the species table that take long on a large web.</summary>
internal static class CostlyColumns
{
    private const int MostSpeciesByDefault = 250;

    public static readonly Setting<string> Option = Setting.Choice(
        "species-columns",
        "Whether to compute the costly columns of the species table; auto does so up to 250 species.",
        "auto",
        "auto",
        "all",
        "basic"
    );

    public static bool AreWanted(Request request, Result result)
    {
        string choice = request.Settings.Use(Option, result);
        if (choice != "auto")
            return choice == "all";
        if (request.Network.Species.Count <= MostSpeciesByDefault)
            return true;
        result.Note("The costly species columns are left out above 250 species; --species-columns all adds them.");
        return false;
    }
}
