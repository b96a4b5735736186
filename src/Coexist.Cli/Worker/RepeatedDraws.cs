using System.Runtime.InteropServices;
using System.Text.Json;
using Coexist.Analyses.Requests;
using Coexist.Cli.Commands;
using Coexist.Formats;

namespace Coexist.Cli.Worker;

/// <summary>
/// Notices a loop that draws one random web at a time. R and NumPy would give new ones, but here the seed decides.
/// </summary>
internal sealed class RepeatedDraws
{
    public const string Warning =
        "This call has now given the same webs three times, since it has the same seed. "
        + "For different webs, give --count, or another --seed each time.";

    // A second time is more likely a line that was run again by hand.
    private const int TimesInALoop = 3;

    private readonly Dictionary<string, int> timesByCall = [];

    /// <summary>Whether this is the call that shows such a loop.</summary>
    public bool Shows(JsonElement call)
    {
        bool generates = call.TextAt("command")?.StartsWith(GenerateCommand.Name, StringComparison.Ordinal) == true;
        if (!generates || call.ItemsAt("options").Any(option => option.TextAt("name") == Signature.Seed.Name))
            return false;
        string hash = Sha256.Of(JsonMarshal.GetRawUtf8Value(call));
        timesByCall[hash] = timesByCall.GetValueOrDefault(hash) + 1;
        return timesByCall[hash] == TimesInALoop;
    }
}
