namespace Coexist;

/// <summary>A command or an option was given wrongly.</summary>
internal sealed class UsageException(string message) : ArgumentException(message);
