using Coexist.Analyses.Options;
using Coexist.Results.Figures;
using Coexist.Results.Views;

namespace Coexist.Analyses.Species;

/// <summary>Sorts species into a few kinds by their values in a column, and gives each kind a colour.</summary>
internal static class SpeciesKinds
{
    private const int Colourful = 6;
    private const int Quarters = 4;

    /// <param name="heading">The column's heading.</param>
    /// <param name="values">Each species' value, in file order; null where it has none.</param>
    /// <param name="areCodes">Whether numbers are only names, as those of modules are.</param>
    public static SpeciesColours Of(string heading, string?[] values, bool areCodes)
    {
        string[] distinct = [.. values.OfType<string>().Distinct()];
        bool areNumbers = distinct.All(value => Setting.AsNumber(value) is not null);
        if (areNumbers && !areCodes && distinct.Length > Colourful)
            return ByAmount(heading, Array.ConvertAll(values, Setting.AsNumber));
        return ByCategory(values, value => areNumbers ? $"{heading} {value}" : value);
    }

    // The commonest values get a colour each.
    private static SpeciesColours ByCategory(string?[] values, Func<string, string> label)
    {
        string[] own =
        [
            .. values
                .OfType<string>()
                .CountBy(value => value)
                .OrderByDescending(count => count.Value)
                .ThenBy(count => count.Key, StringComparer.Ordinal)
                .Take(Colourful)
                .Select(count => count.Key)
                .OrderBy(Setting.AsNumber)
                .ThenBy(value => value, StringComparer.Ordinal),
        ];
        int KindOf(int species)
        {
            if (values[species] is not { } value)
                return own.Length + 1;
            return own.Contains(value) ? Array.IndexOf(own, value) : own.Length;
        }
        IEnumerable<(string, string)> kinds = own.Select((value, k) => (label(value), Colours.Series(k)));
        return new([.. kinds, ("any other", SpeciesColours.Mixed), ("no value", SpeciesColours.Unknown)], KindOf);
    }

    // Up to four classes with about as many species each. Equal amounts stay together.
    private static SpeciesColours ByAmount(string heading, double?[] amounts)
    {
        double[] rising = [.. amounts.OfType<double>().Order()];
        double[][] classes =
        [
            .. rising
                .GroupBy(amount => Quarters * Array.IndexOf(rising, amount) / rising.Length)
                .Select(quarter => quarter.ToArray()),
        ];
        var shades = new ColourScale(heading, 0, Math.Max(1, classes.Length - 1)) { Ramp = Ramp.Darkening };
        (string, string) Kind(double[] members, int place)
        {
            IEnumerable<string> ends = new[] { members[0], members[^1] }.Distinct().Select(end => Readable.Number(end));
            return ($"{heading} {string.Join(" to ", ends)}", shades.Colour(place));
        }
        int KindOf(int species) =>
            amounts[species] is { } amount ? Array.FindIndex(classes, own => amount <= own[^1]) : classes.Length;
        return new([.. classes.Select(Kind), ("no value", SpeciesColours.Unknown)], KindOf);
    }
}
