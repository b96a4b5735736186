using Coexist.Analyses.Reports;
using Coexist.Analyses.Requests;
using Coexist.Results.Model;
using Coexist.Results.Report;

namespace Coexist.Tests;

public class ReportPlansTests
{
    private static (string Command, Result Result)[] Runs => Declarations.OfAnalyses.Value;

    [Fact]
    public void Every_field_section_figure_and_table_that_a_question_names_exists()
    {
        var three = new Community(Webs.Grid(3, 3, (i, j) => i == j ? 1 : 0.2));
        Network site = NetworkFile.Read(Workspace.Example("season.csv"))[0];
        Result[] all =
        [
            .. Runs.Select(run => run.Result),
            .. InProcess.Run("feasibility", three),
            .. InProcess.Run("describe", site),
        ];
        Question[] questions = [.. ReportPlans.For("analyze").Questions, .. ReportPlans.For("compare").Questions];
        void AllExist(Func<Question, IEnumerable<string>> named, Func<Result, IEnumerable<string>> given) =>
            Assert.Empty(questions.SelectMany(named).Except(all.SelectMany(given)));

        AllExist(question => question.Numbers, result => result.Entries.Select(entry => entry.Field.Name));
        AllExist(question => question.Sections, result => result.Entries.Select(entry => entry.Section));
        AllExist(
            question => [.. question.Figures, .. question.FoldedFigures],
            result => result.Figures.Select(own => own.Name)
        );
        AllExist(
            question => [.. question.Tables, .. question.FoldedTables],
            result => result.Tables.Select(own => own.Name)
        );
    }

    [Fact]
    public void A_report_has_each_finding_figure_and_table_once()
    {
        foreach (var (command, result) in Runs)
        {
            Chapter[] chapters = OneNetworkChapters.Of(new(command, [result], []), ReportPlans.For(command));
            Assert.Equal(
                result.FindingSentences.Order(),
                chapters.SelectMany(own => own.Findings).Select(own => own.Sentence).Order()
            );
            Assert.Equal(result.Figures.Count, chapters.Sum(own => own.Figures.Count + own.FoldedFigures.Count));
            Assert.Equal(
                result.Tables.Count(table => !table.IsRepeated),
                chapters.Sum(own => own.Tables.Count + own.FoldedTables.Count)
            );
            Assert.Distinct(chapters.Select(chapter => chapter.Id));
        }
    }

    [Theory, InlineData("analyze"), InlineData("compare")]
    public void Every_finding_of_the_main_commands_stands_under_its_question_with_a_figure(string command)
    {
        Result result = Runs.First(run => run.Command == command).Result;
        ReportPlan plan = ReportPlans.For(command);
        Chapter[] chapters = OneNetworkChapters.Of(new(command, [result], []), plan);
        Assert.DoesNotContain(chapters, chapter => chapter.Title == plan.Own);
        Assert.All(chapters.Where(chapter => chapter.Findings.Count > 0), chapter => Assert.NotEmpty(chapter.Figures));
    }

    [Fact]
    public void Every_table_that_a_command_offers_is_one_that_some_command_gives() =>
        Assert.Empty(
            AnalysisDefinition
                .All.SelectMany(analysis => analysis.Tables)
                .Except(Runs.SelectMany(run => run.Result.TablesAndFindings).Select(table => table.Name))
        );
}
