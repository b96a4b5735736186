using System.Globalization;

namespace Coexist.Tests;

internal static class Peers
{
    public const string Python = "/usr/bin/python3";

    public static double[] Numbers(Finished finished) =>
        Array.ConvertAll(finished.Succeeded().Output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries), word =>
            double.Parse(word, CultureInfo.InvariantCulture)
        );
}
