using Coexist.Analyses.Options;
using Coexist.Results.Model;

namespace Coexist.Analyses.Requests;

/// <summary>What every record ends with.</summary>
internal static class Signature
{
    // Whole numbers up to here are exact in JSON and in R.
    private const double LargestSeed = 9e15;

    public static readonly Setting<double> Seed = Setting.Number(
        "seed",
        "The seed of all random numbers.",
        "1",
        "without a fraction, up to 9e15",
        value => double.IsInteger(value) && Math.Abs(value) <= LargestSeed
    ) with
    {
        Placeholder = "N",
    };

    public static void Add(Result result, long seed)
    {
        result.Setting(Seed.FieldName, Seed.Help, seed);
        result.Setting(Result.VersionSetting, "The version of Coexist.", Output.Version);
    }
}
