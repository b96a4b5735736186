namespace Coexist.Runs.Slurm;

/// <summary>How a call of another program ended.</summary>
/// <param name="HasSucceeded">Whether its exit code was 0.</param>
/// <param name="Lines">Its output, without empty lines.</param>
/// <param name="Complaint">Its standard error as one line, without a last full stop.</param>
/// <param name="WasFound">False if there is no such program.</param>
internal sealed record Reply(bool HasSucceeded, string[] Lines, string Complaint, bool WasFound = true);
