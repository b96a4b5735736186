namespace Coexist.Tests;

/// <summary>Tests with a workspace of their own.</summary>
public abstract class WorkspaceTests : IDisposable
{
    private protected Workspace Here { get; } = new();

    public void Dispose()
    {
        Here.Dispose();
        GC.SuppressFinalize(this);
    }
}
