using System.Text;
using Coexist.Results.Model;
using Coexist.Runs.Folders;
using Coexist.Structure;

namespace Coexist.Tests;

public class RowTableTests
{
    private static readonly RowTable<Probe> Declared = new("probes", "Probes");

    [Fact]
    public void Typed_rows_come_back_from_a_stored_line_as_they_were()
    {
        Probe[] rows =
        [
            new()
            {
                Name = "a",
                Count = 3,
                Value = 0.1,
                Pattern = WebPattern.InBlockNested,
            },
            new()
            {
                Name = "b",
                Count = -1,
                Value = null,
                Pattern = WebPattern.Modular,
            },
        ];
        var result = new Result("task");
        result.Add(Declared.Of(rows));
        string line = Encoding.UTF8.GetString(OutcomeLine.Write(0, new([result]))).TrimEnd();

        Table stored = OutcomeLine.Read(line, withResults: true).Value.Outcome.Results[0].Tables[0];
        Assert.Equal(["name", "count", "value", "pattern"], stored.Columns.Select(column => column.Name));
        Assert.Equal(["a", 3.0, 0.1, "in-block-nested"], stored.Rows[0]);
        Assert.Equal(rows, Declared.Read(stored));
    }

    [Fact]
    public void A_missing_number_is_never_read_as_zero()
    {
        Table table = Declared.Of(new Probe { Name = "a", Count = 3 });
        table.Rows[0][1] = null;
        Assert.Contains("count", Assert.Throws<InvalidOperationException>(() => Declared.Read(table)).Message);
    }

    private sealed record Probe
    {
        [Column("name", "")]
        public string Name { get; init; }

        [Column("count", "")]
        public int Count { get; init; }

        [Column("value", "")]
        public double? Value { get; init; }

        [Column("pattern", "")]
        public WebPattern Pattern { get; init; }
    }
}
