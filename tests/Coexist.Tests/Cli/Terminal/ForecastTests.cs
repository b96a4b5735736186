using Coexist.Analyses.Comparison;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Terminal;

namespace Coexist.Tests;

public class ForecastTests : WorkspaceTests
{
    private readonly Forecasts forecasts = new(new Settings([Effort.Draws], []), threads: 2);

    [Fact]
    public void A_long_stage_is_forecast_once_with_the_option_that_shortens_it()
    {
        StageClock clock = Clock("Step 3 of 6, flows: Drawing strengths", done: 4, seconds: 6);
        Assert.Equal(
            "the step \"Drawing strengths\" will probably take about 10 min. To shorten it, use fewer --draws.",
            forecasts.Next(clock, now: 6)
        );
        Assert.Null(forecasts.Next(clock, now: 7));
    }

    [Fact]
    public void A_stage_whose_first_steps_do_not_end_gets_a_lower_bound()
    {
        StageClock clock = Clock("Drawing strengths", done: 0, seconds: 0);
        Assert.Null(forecasts.Next(clock, now: 5));
        Assert.Contains("more than 40 min", forecasts.Next(clock, now: 12));
    }

    [Theory, InlineData("Drawing strengths", 40), InlineData("Removing species", 4), InlineData("Reading files", 4)]
    public void Nothing_is_said_of_a_short_stage_or_of_one_that_no_option_shortens(string stage, int done) =>
        Assert.Null(forecasts.Next(Clock(stage, done, seconds: 6), now: 6));

    [Fact]
    public void Every_shortcut_is_of_a_stage_that_is_reported_and_names_an_option()
    {
        IEnumerable<string> files = Directory
            .GetFiles(Path.Combine(Shared.Repository, "src"), "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) != "Shortcuts.cs");
        string source = string.Concat(files.Select(File.ReadAllText));
        Setting[] options =
        [
            .. AnalysisDefinition.All.SelectMany(analysis => analysis.Options),
            .. ComparisonSettings.Options,
        ];
        Assert.All(Shortcuts.All, known => Assert.True(source.Contains($"\"{known.Stage}"), known.Stage));
        Assert.Empty(
            Shortcuts
                .All.SelectMany(known => known.Ways)
                .Select(Shortcuts.OptionIn)
                .Except(options.Select(option => option.Name))
        );
    }

    [Fact]
    public void A_command_that_would_take_hours_says_so_even_when_quiet()
    {
        using var process = Here.Start(
            Workspace.Program,
            "extinctions",
            Workspace.Meadow,
            "--draws",
            "1000000000",
            "--threads",
            "1",
            "--quiet"
        );
        string said = process.StandardError.ReadLine();
        process.Kill();
        process.WaitForExit();
        Assert.Matches("^warning: .* will probably take about .* fewer --draws", said);
    }

    private static StageClock Clock(string stage, int done, double seconds) =>
        new(new(stage, 0, 404), Start: 0) { Latest = new(stage, done, 404), LatestTime = seconds };
}
