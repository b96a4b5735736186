using Coexist.Formats;

namespace Coexist.Cli;

/// <summary>
/// Reads two tiny tables on a spare thread while the command line is parsed. In a build that is not compiled ahead of
/// time, compiling the reader takes far longer than reading a usual file.
/// </summary>
internal static class ReaderWarmUp
{
    public static void StartFor(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && Array.Exists(arguments, Path.Exists))
            new Thread(Read) { IsBackground = true }.Start();
    }

    private static void Read()
    {
        FileParts.Of(",Apis one,Apis two\nRosa one,2,0\nRosa two,1,3"u8.ToArray(), "matrix", new());
        FileParts.Of("resource,consumer,weight\nAlga,Larva,2\nLarva,Piscis,1"u8.ToArray(), "list", new());
    }
}
