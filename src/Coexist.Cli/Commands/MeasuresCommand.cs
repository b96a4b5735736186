using Coexist.Analyses.Indices;
using Coexist.Analyses.Options;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Results.Views;

namespace Coexist.Cli.Commands;

/// <summary>`measures`.</summary>
internal static class MeasuresCommand
{
    private static readonly Setting<string> Search = Setting.Text(
        "search",
        "WORD",
        "List only those that mention this."
    );

    public static CommandDefinition Definition =>
        new("measures")
        {
            Question = "Every measure and index, with its scale, meaning and source.",
            Example = "--search nested",
            Settings = [Search, Presenter.Format, Invocation.Quiet],
            Gives = Product.Table,
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        string word = call.Settings.Text(Search) ?? "";
        ListedIndex[] found = Array.FindAll(ListedIndex.All, index => index.Mentions(word));
        if (found.Length == 0)
            call.Note($"No measure mentions {Wording.Quote(word)}.");
        if (call.Audience is IValueTaker taker)
        {
            taker.Take(ListedIndex.AsTable(found));
            return ExitCode.Done;
        }

        using TextWriter writer = call.Audience.OpenOutput();
        switch (call.Settings.Get(Presenter.Format))
        {
            case "csv":
                CsvView.Write(ListedIndex.AsTable(found), writer);
                break;
            case "json":
                JsonView.Write(ListedIndex.AsTable(found), writer);
                break;
            default:
                var groups = found.ToLookup(index => index.Group, index => (index.Field.Name, index.Description));
                new TerminalView(writer, StandardOutput.Style()).WriteGlossary(groups);
                break;
        }
        return ExitCode.Done;
    }
}
