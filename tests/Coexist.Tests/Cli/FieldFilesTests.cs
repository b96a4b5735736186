using System.Text.Json;

namespace Coexist.Tests;

/// <summary>The cases of inputs/field/expected.json, by the rules of its README.</summary>
public class FieldFilesTests : WorkspaceTests
{
    private static readonly string[] Values = ["rows", "columns", "species", "links", "total_weight", "kind"];

    [Fact]
    public void Every_field_file_reads_as_expected()
    {
        using var cases = JsonDocument.Parse(File.ReadAllText(Shared.Path("inputs/field/expected.json")));
        Assert.All(cases.RootElement.EnumerateArray(), Check);
    }

    private void Check(JsonElement expected)
    {
        string Given(string name) => expected.TryGetProperty(name, out JsonElement value) ? value.ToString() : null;
        IEnumerable<string> options = Given("args") is null
            ? []
            : expected.GetProperty("args").EnumerateArray().Select(word => word.GetString());
        Finished finished = Here.Run([
            "describe",
            Shared.Path($"inputs/field/{Given("file")}"),
            .. options,
            "--format=json",
            "--quiet",
        ]);

        // The file's own name must not pass for a mention.
        string said = finished
            .Errors.Replace(Path.GetFileNameWithoutExtension(Given("file")), "")
            .Replace("error:", "");
        if (Given("names") is { } mention)
        {
            Assert.Contains(mention, said);
            return;
        }
        if (Given("stops_without") is { } advice)
        {
            Assert.Equal(1, finished.Code);
            Assert.DoesNotContain(advice, said);
            return;
        }

        JsonElement[] records = [.. JsonDocument.Parse(finished.Output).RootElement.EnumerateArray()];
        bool Agrees(JsonElement record) => Values.All(name => Given(name) is null || Given(name) == record.Text(name));
        bool isRight =
            $"{finished.Code}" == (Given("status") ?? "0")
            && $"{records.Length}" == (Given("networks") ?? "1")
            && records.All(Agrees);
        Assert.True(
            isRight || (Given("or_names") is { } other && said.Contains(other)),
            finished.Errors + finished.Output
        );
    }
}
