namespace Coexist.Runs.Jobs;

/// <summary>Puts errors into words.</summary>
internal static class Failure
{
    /// <summary>A message for any failure that is not a cancellation.</summary>
    public static string Explain(Exception error) =>
        error switch
        {
            CoexistException or UsageException => error.Message,
            OutOfMemoryException =>
                "There is not enough memory. Use fewer --threads, a smaller network or a larger machine.",
            ArgumentException or IOException or UnauthorizedAccessException => error.Message.ReplaceLineEndings(" "),
            _ => $"Coexist failed with an error of its own ({error.GetType().Name}: {error.Message}). "
                + "Please report it, with the command and the file.",
        };
}
