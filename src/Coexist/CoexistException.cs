namespace Coexist;

/// <summary>
/// An input that cannot be read, or an analysis that cannot be done. The message gives the cause and the remedy.
/// </summary>
public sealed class CoexistException : Exception
{
    /// <summary>Creates the exception.</summary>
    public CoexistException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
