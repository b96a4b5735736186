using System.Text.Json;
using Coexist.Analyses;
using Coexist.Results.Model;

namespace Coexist.Tests;

/// <summary>Runs analyses in this process, where many are needed.</summary>
internal static class InProcess
{
    /// <summary>Runs a command with its options, such as "structure null=curveball".</summary>
    public static IReadOnlyList<Result> Run(string command, Network network)
    {
        string[] words = command.Split(' ');
        Analysis analysis = Analysis.Named(words[0]);
        foreach (string[] option in words.Skip(1).Select(word => word.Split('=')))
            analysis = analysis.With(option[0], option[1]);
        Output output = analysis.Run(network).Output;

        // --table refuses any other name before the work.
        Assert.Empty(output.TableNames.Except(analysis.Definition.Tables));
        return output.Results;
    }

    public static double? Number(this Result record, string field) => record.Find(field).Value as double?;

    public static Finding Finding(this Result record, string topic) =>
        record.Findings.Single(finding => finding.Topic == topic);

    public static object[] Column(this Result record, string table, string column)
    {
        Table found = record.Tables.Single(own => own.Name == table);
        return [.. found.Rows.Select(row => row[found.IndexOf(column)])];
    }

    public static double Number(this JsonElement record, string field) => record.GetProperty(field).GetDouble();

    public static string Text(this JsonElement record, string field) => record.GetProperty(field).ToString();
}
