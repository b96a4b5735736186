using System.Text.Json;

namespace Coexist.Tests;

/// <summary>How a program ended.</summary>
internal sealed record Finished(int Code, string Output, string Errors)
{
    public JsonElement[] Records => [.. JsonDocument.Parse(Succeeded().Output).RootElement.EnumerateArray()];

    public Finished Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}: {Errors} {Output}");
        return this;
    }

    /// <summary>A clear refusal: the exit code, the words, and no stack trace.</summary>
    public void Refused(int code, params string[] mentions)
    {
        Assert.True(Code == code, $"Exit code {Code}: {Errors}");
        Assert.All(mentions, mention => Assert.Contains(mention, Errors));
        Assert.DoesNotMatch(@"Exception|\n\s+at |NaN", Errors);
    }
}
