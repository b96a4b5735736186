using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Results.Report;

/// <summary>Sorts all that is known of one network, or of one study, under the questions of a plan.</summary>
internal sealed class OneNetworkChapters
{
    private readonly Output output;
    private readonly Chapter own;
    private readonly (Question Question, Chapter Chapter)[] asked;

    private OneNetworkChapters(Output output, ReportPlan plan)
    {
        this.output = output;
        own = new(plan.Own);
        asked = [.. plan.Questions.Where(IsAnswered).Select(question => (question, new Chapter(question.Text)))];
    }

    private IEnumerable<Finding> Findings => output.Results.SelectMany(result => result.Findings).Distinct();

    // Without the tables that another repeats.
    private IEnumerable<Table> Tables =>
        output.Results is [var only]
            ? only.Tables.Where(table => !table.IsRepeated)
            : output.TableNames.Except([Result.FindingTableName]).Select(output.Combined);

    public static Chapter[] Of(Output output, ReportPlan plan) => new OneNetworkChapters(output, plan).Fill();

    private bool IsAnswered(Question question)
    {
        IEnumerable<string> sections = output
            .Results.SelectMany(result => result.Entries)
            .Select(entry => entry.Section);
        return Findings.Any(finding => question.Topics.Contains(finding.Topic))
            || question.Sections.Intersect(sections).Any()
            || question.Tables.Concat(question.FoldedTables).Intersect(output.TableNames).Any();
    }

    private Chapter? Claiming(Func<Question, string[]> names, string? name) =>
        Array.FindLast(asked, each => names(each.Question).Contains(name)).Chapter;

    private Chapter[] Fill()
    {
        foreach (Finding finding in Findings)
            (Claiming(question => question.Topics, finding.Topic) ?? own).Findings.Add(finding);
        foreach (var (question, chapter) in asked)
            chapter.Numbers.AddRange(
                output.Results.Take(1).SelectMany(result => FieldLine.Named(result, question.Numbers))
            );
        AddSections();
        AddFigures();
        foreach (Table table in Tables)
        {
            List<Table>? shown = Claiming(question => question.Tables, table.Name)?.Tables;
            (shown ?? (Claiming(question => question.FoldedTables, table.Name) ?? own).FoldedTables).Add(table);
        }

        // The command's own question follows the description of the network, unless only leftovers answer it.
        List<Chapter> chapters = [.. asked.Select(each => each.Chapter)];
        bool leads = own.Findings.Count > 0 && chapters.Skip(1).All(chapter => chapter.Findings.Count == 0);
        chapters.Insert(leads ? Math.Min(1, chapters.Count) : chapters.Count, own);
        return [.. chapters.Where(chapter => !chapter.IsEmpty)];
    }

    // A section that is the same in all records is given once.
    private void AddSections()
    {
        var byHeading = output
            .Results.SelectMany(FieldLine.Sections, (result, lines) => (result.Title, Lines: lines))
            .GroupBy(section => section.Lines.Key);
        foreach (var same in byHeading)
        {
            Chapter chapter = Claiming(question => question.Sections, same.Key) ?? own;
            if (same.All(section => section.Lines.SequenceEqual(same.First().Lines)))
                chapter.Sections.Add((same.Key, [.. same.First().Lines]));
            else
                chapter.Sections.AddRange(
                    same.Select(section => ($"{same.Key} {section.Title}", section.Lines.ToArray()))
                );
        }
    }

    private void AddFigures()
    {
        foreach (Figure figure in output.Results.SelectMany(result => result.Figures))
        {
            List<Figure>? folded = Claiming(question => question.FoldedFigures, figure.Name)?.FoldedFigures;
            (folded ?? (Claiming(question => question.Figures, figure.Name) ?? own).Figures).Add(figure);
        }
        foreach (var (question, chapter) in asked)
            chapter.Figures.Sort(
                (a, b) => Array.IndexOf(question.Figures, a.Name) - Array.IndexOf(question.Figures, b.Name)
            );
    }
}
