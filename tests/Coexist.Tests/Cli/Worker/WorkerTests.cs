using System.Diagnostics;
using System.Text.Json;

namespace Coexist.Tests;

public class WorkerTests : WorkspaceTests
{
    [Theory]
    [InlineData("analyze", "runs=50")]
    [InlineData("feasible-area", "grid=3")]
    [InlineData("structure", "null=curveball", "draws=19", "seed=7")]
    public void A_call_gives_every_digit_of_its_command(string command, params string[] options)
    {
        JsonElement[] records = Here.Run([
            command,
            Workspace.Meadow,
            "--format=json",
            .. options.Select(option => $"--{option}"),
        ]).Records;
        using Process worker = Start();
        JsonElement tables = Ask(worker, 1, command, options).GetProperty("tables");
        foreach (JsonProperty field in records[0].EnumerateObject().Where(field => field.Name != "notes"))
        {
            if (field.Value.ValueKind != JsonValueKind.Array)
            {
                AssertColumn(records, tables.GetProperty("results"), field.Name);
                continue;
            }
            JsonElement[] rows = [.. records.SelectMany(record => record.GetProperty(field.Name).EnumerateArray())];
            foreach (JsonProperty column in rows.Take(1).SelectMany(row => row.EnumerateObject()))
                AssertColumn(rows, tables.GetProperty(field.Name), column.Name);
        }
        End(worker);
    }

    [Fact]
    public void The_tidy_table_has_every_number_once()
    {
        using Process worker = Start();
        JsonElement reply = Ask(worker, 1, "analyze", "runs=50");
        static IEnumerable<double> Numbers(IEnumerable<JsonProperty> columns) =>
            columns
                .SelectMany(column => column.Value.EnumerateArray())
                .Where(cell => cell.ValueKind == JsonValueKind.Number)
                .Select(cell => cell.GetDouble())
                .Order();
        var record = InProcess.Run("analyze runs=50", NetworkFile.ReadBipartite(Workspace.Meadow)).Single();
        IEnumerable<double> expected = record
            .Entries.Where(entry => entry.Field.Role != Results.Model.FieldRole.Setting)
            .Select(entry => entry.Value)
            .OfType<double>();
        Assert.Equal(expected.Order(), Numbers(reply.GetProperty("tidy").EnumerateObject()));
        End(worker);
    }

    [Fact]
    public void Neither_a_broken_line_nor_a_failed_or_cancelled_call_ends_it()
    {
        using Process worker = Start();
        worker.StandardInput.WriteLine("{\"id\":1,\"call\":{\"comm");
        worker.StandardInput.WriteLine("[]");
        Assert.Contains("`rho` must be", Ask(worker, 2, "stability", "rho=2").Text("error"));
        Send(worker, 3, "extinctions", "runs=1000000000");
        worker.StandardInput.WriteLine("{\"cancel\":3}");
        Assert.Equal("Interrupted.", LastReply(worker, 3).Text("error"));
        Assert.Contains("Connectance", Ask(worker, 4, "describe").Text("brief"));
        End(worker);
    }

    [Fact]
    public void It_ends_with_its_parent_although_its_input_stays_open()
    {
        using Process parent = Here.Start(Workspace.Needed("sleep"), "600");
        using Process worker = Start($"{parent.Id}");
        Ask(worker, 1, "describe");
        parent.Kill();
        Workspace.Until(() => worker.HasExited);
        Assert.Equal(0, worker.ExitCode);
    }

    private static void AssertColumn(JsonElement[] rows, JsonElement table, string name) =>
        Assert.Equal(
            rows.Select(row => row.TryGetProperty(name, out JsonElement cell) ? cell.ToString() : ""),
            table.GetProperty(name).EnumerateArray().Select(cell => cell.ToString())
        );

    private static Process Start(params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(Workspace.Program, ["worker", .. arguments])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        );

    private static void End(Process worker)
    {
        worker.StandardInput.Close();
        Workspace.Until(() => worker.HasExited);
    }

    private static JsonElement LastReply(Process worker, int id)
    {
        while (true)
        {
            var reply = JsonElement.Parse(worker.StandardOutput.ReadLine());
            if (
                reply.Number("id") == id
                && !reply.TryGetProperty("started", out _)
                && !reply.TryGetProperty("progress", out _)
            )
                return reply;
        }
    }

    private JsonElement Ask(Process worker, int id, string command, params string[] options)
    {
        Send(worker, id, command, options);
        return LastReply(worker, id);
    }

    private void Send(Process worker, int id, string command, params string[] options)
    {
        var call = new
        {
            command,
            directory = Here.Folder,
            inputs = new[] { new { path = Workspace.Meadow } },
            options = options
                .Select(option => option.Split('='))
                .Select(parts => new { name = parts[0], values = parts[1..] }),
        };
        worker.StandardInput.WriteLine(JsonSerializer.Serialize(new { id, call }));
    }
}
