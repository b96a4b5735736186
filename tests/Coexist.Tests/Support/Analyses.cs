using System.Text.Json;
using Coexist.Results;
using Coexist.Studies;

namespace Coexist.Tests;

/// <summary>Runs analyses in this process, where many are needed.</summary>
internal static class Analyses
{
    /// <param name="command">A command and its options, as "structure null=curveball".</param>
    public static List<Result> Run(string command, Network network)
    {
        string[] words = command.Split(' ');
        Analysis analysis = Analysis.All.Single(analysis => analysis.Name == words[0]);
        return analysis.Run(
            network,
            new(
                analysis.Settings,
                words.Skip(1).Select(word => word.Split('=')).Select(pair => KeyValuePair.Create(pair[0], pair[1]))
            ),
            new()
        );
    }

    public static double Number(this JsonElement record, string field) => record.GetProperty(field).GetDouble();

    public static string Text(this JsonElement record, string field) => record.GetProperty(field).ToString();
}
