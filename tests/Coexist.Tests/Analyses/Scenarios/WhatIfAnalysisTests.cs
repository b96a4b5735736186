using System.Text.Json;
using Coexist.Analyses;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class WhatIfAnalysisTests : WorkspaceTests
{
    private const string Web = """
        plant,pollinator,visits
        Thymus,Apis mellifera,9
        Thymus,"Bombus L., 1758",1
        Rosa,Apis mellifera,3
        Salvia,"Bombus L., 1758",4
        Salvia,Syrphus,2
        """;

    [Fact]
    public void The_lost_are_named_with_their_waves_and_the_weakened_with_their_shares()
    {
        JsonElement record = Ask("--remove", "Apis mellifera");
        Assert.Equal(2, record.Number("species_lost"));
        Assert.Equal(["Apis mellifera column 0", "Rosa row 1"], Rows(record, "lost", "species", "guild", "wave"));
        Assert.Equal(["Thymus 0.9"], Rows(record, "weakened", "species", "share_lost"));
        Assert.Contains("links 5 3", Rows(record, "changes", "measure", "before", "after"));
        Assert.Contains("threshold 3", Rows(record, "rules", "rule", "species_lost"));
        Assert.StartsWith(
            "Losing \"Apis mellifera\" takes 1 other species with it: \"Rosa\"",
            Rows(record, "findings", "sentence")[0]
        );
    }

    [Fact]
    public void Names_can_be_repeated_listed_or_in_a_file_and_may_hold_commas()
    {
        string[] repeated = Rows(Ask("--remove", "Bombus L., 1758", "--remove", "Rosa"), "lost", "species");
        Assert.Equal(["Bombus L., 1758", "Rosa"], repeated.Order());
        Assert.Equal(
            repeated,
            Rows(Ask("--remove", Here.Write("gone.txt", "Rosa\nBombus L., 1758")), "lost", "species")
        );
    }

    [Theory, InlineData("Salvia,Syrphus"), InlineData("Syrphus, Salvia"), InlineData("cut.csv")]
    public void A_link_is_named_in_either_order(string link)
    {
        Here.Write("cut.csv", "plant,pollinator\nSalvia,Syrphus");
        Assert.Equal(["Syrphus 1"], Rows(Ask("--remove-link", link), "lost", "species", "wave"));
    }

    [Theory]
    [InlineData("Impatiens,Syrphus,5")]
    [InlineData("plant, pollinator, visits\nImpatiens, Syrphus, 5")]
    [InlineData("visits,plant,pollinator\n1,Impatiens,Syrphus")]
    [InlineData("pollinator;plant;visits\nSyrphus;Impatiens;5")]
    [InlineData(",Syrphus,Apis mellifera\nImpatiens,5,0")]
    [InlineData("site,plant,pollinator,visits\na,Impatiens,Syrphus,2\nb,Impatiens,Syrphus,3")]
    public void Added_links_are_read_in_any_usual_shape(string file)
    {
        JsonElement record = Ask("--remove=Salvia", "--rule=threshold", "--add", Here.Write("new.csv", file));
        Assert.Equal(1, record.Number("species_added"));
        Assert.Equal(["Salvia", "Bombus L., 1758"], Rows(record, "lost", "species"));
    }

    [Fact]
    public void The_header_of_added_links_says_who_eats_whom_and_what_is_no_weight()
    {
        string pond = Here.Write("pond.csv", "prey,predator\nalga,snail\nsnail,trout");
        JsonElement eaten = Here.Record(
            "what-if",
            pond,
            "--add",
            Here.Write("mink.csv", "predator,prey\nmink,trout\nmink,snail")
        );
        Assert.Equal(["snail mink", "trout mink"], Rows(eaten, "added", "row_species", "column_species").Order());
        JsonElement dated = Ask(
            "--add",
            Here.Write("new.csv", "plant,pollinator,year\nImpatiens,Syrphus,2024\nImpatiens,Apis mellifera,2024")
        );
        Assert.Equal(["3", "3"], Rows(dated, "added", "weight"));
    }

    [Fact]
    public void An_option_that_the_question_does_not_use_gets_a_warning()
    {
        Assert.Contains("--draws, --rho had no effect", Ask("--protect=1", "--rho=0.1", "--draws=5").Text("warnings"));
        Assert.Empty(Rows(Ask("--remove=Rosa", "--rho=0.1", "--draws=5", "--order=rarest"), "warnings"));
    }

    [Fact]
    public void A_protected_set_is_tried_under_the_other_rules_and_named_without_its_padding()
    {
        Result record = Run(Webs.Of("111 900 090 009"), ("protect", 2));
        Assert.Equal([3.0, 1.0], record.Column("rules", "species_kept")[..2]);
        Assert.Equal([3.0, 2.0, null], record.Column("rules", "best_kept"));
        Assert.Equal("\"row 1\"", record.Finding("protection").Evidence);
        Assert.Equal("How well the set does depends on the rule", record.Finding("rules").Claim);
    }

    [Fact]
    public void A_leader_under_one_rule_alone_does_not_stand_out()
    {
        Result record = Run(Webs.Of("111110000 000009999 000001111 000001110"), ("rank", "missing-links"));
        bool isAlwaysTop = record.Column("ranking", "top_under_all_rules").Contains(true);
        Assert.False(isAlwaysTop);
        Assert.StartsWith("No missing link stands out in robustness", record.Finding("rank_robustness").Claim);
    }

    // The links of the four twins tie for first, and are more than half of all.
    [Fact]
    public void A_wide_tie_is_not_put_down_to_the_rule()
    {
        Result record = Run(Webs.Of("11111 00001"), ("rank", "links"));
        Assert.Contains("as much as any", record.Finding("rank_robustness").Claim);
    }

    [Fact]
    public void A_link_that_exists_gains_weight_unless_the_web_is_binary()
    {
        string again = Here.Write("new.csv", "Rosa,Apis mellifera");
        Assert.Contains("Their weights were added", Ask("--add", again).Text("notes"));
        Here.Run("what-if", Here.Write("binary.csv", ",Apis mellifera,Syrphus\nRosa,1,0\nSalvia,1,1"), "--add", again)
            .Refused(1, "new.csv", "already has");
    }

    [Theory]
    [InlineData(1, "nearest names are \"Apis mellifera\"", "--remove=apis")]
    [InlineData(1, "nearest names are \"Syrphus\"", "--remove=Syrfus")]
    [InlineData(1, "no link between", "--remove-link=Rosa,Syrphus")]
    [InlineData(1, "joins two plants", "--add=plants.csv")]
    [InlineData(1, "Ask for fewer", "--protect=4")]
    [InlineData(2, "from 2 to", "--rank=species", "--runs=1")]
    [InlineData(2, "two species with a comma", "--remove-link=Rosa")]
    [InlineData(2, "one question at a time")]
    [InlineData(2, "one question at a time", "--protect=1", "--rank=species")]
    [InlineData(2, "belongs to --rank", "--protect=1", "--among=Rosa")]
    [InlineData(2, "no rewiring", "--remove=Rosa", "--rule=dynamic", "--rewiring=0.5")]
    public void A_question_that_cannot_be_answered_gets_a_reason(int code, string mention, params string[] options)
    {
        Here.Write("plants.csv", "Rosa,Salvia");
        Here.Run(["what-if", Here.Write("web.csv", Web), .. options]).Refused(code, mention);
    }

    [Fact]
    public void A_name_in_both_guilds_must_be_given_its_side()
    {
        var web = new BipartiteNetwork(Webs.Digits("11 01"), ["1", "2"], ["1", "2"]);
        Assert.Contains("row:1", Assert.Throws<CoexistException>(() => InProcess.Run("what-if remove=1", web)).Message);
        Assert.Equal(["row", "column"], InProcess.Run("what-if remove=row:1", web)[0].Column("lost", "guild"));
    }

    [Fact]
    public void In_a_food_web_an_alga_outlives_its_grazer_unless_that_is_asked_for()
    {
        var web = new FoodWeb(Webs.Digits("010 001 000"), ["alga", "snail", "fish"]);
        Assert.Equal(["snail", "fish"], InProcess.Run("what-if remove=snail", web)[0].Column("lost", "species"));
        Assert.Equal(3, InProcess.Run("what-if remove=snail independent=none", web)[0].Number("species_lost"));
    }

    [Fact]
    public void Feasibility_after_a_loss_keeps_the_strength_of_the_whole_web()
    {
        BipartiteNetwork web = Webs.Of("111 110 011");
        Result record = Run(web, ("remove", "row 1"), ("measures", "log10_feasibility"));
        var strengths = new MutualismOptions { Gamma0 = Mutualism.CriticalStrength(web) / 2 };
        Expect.Within(
            Feasibility.Log10Size(Mutualism.Build(Webs.Of("110 011"), strengths)).Value,
            (double)record.Column("changes", "after")[0],
            0.004
        );
    }

    [Fact]
    public void Protection_and_rankings_name_their_species()
    {
        JsonElement best = Ask("--protect=1", "--guild=columns", "--rule=threshold");
        Assert.Equal(["Apis mellifera"], Rows(best, "protected", "species"));
        Assert.Equal(["Salvia"], Rows(best, "not_kept", "species"));
        Assert.Equal(
            ["Rosa", "Thymus"],
            Rows(Ask("--rank=missing-links", "--among=Syrphus"), "ranking", "row_species").Order()
        );
    }

    [Fact]
    public void Degenerate_webs_get_a_result_or_a_reason_with_every_null_explained()
    {
        Network[] webs =
        [
            Webs.Of("1"),
            Webs.Of("1234"),
            Webs.Of("11 11"),
            Webs.Of("10 01", NetworkKind.Antagonistic),
            new FoodWeb(Webs.Digits("01 10")),
        ];
        int answered = 0;
        foreach (Network web in webs)
        {
            (string, object)[] questions =
            [
                ("remove", web.Species),
                ("remove", web.Species[0]),
                ("remove-link", new[] { web.Species[web.Links[0].From], web.Species[web.Links[0].To] }),
                ("protect", 1),
                ("rank", "species"),
                ("rank", "links"),
                ("rank", "missing-links"),
            ];
            foreach (
                var (question, rule) in questions.SelectMany(
                    _ => Enum.GetValues<CascadeRule>(),
                    (asked, under) => (asked, under)
                )
            )
            {
                Result record = null;
                if (
                    Record.Exception(() => record = Run(web, question, ("rule", rule), ("runs", 20), ("draws", 4))) is
                    { } refusal
                )
                {
                    Assert.True(refusal is CoexistException or UsageException, refusal.ToString());
                    continue;
                }
                answered++;
                AssertExplained(record);
            }
        }
        Assert.True(answered > 90, $"{answered}");
    }

    [Theory, InlineData("remove", "row 2,column 3"), InlineData("protect", "3"), InlineData("rank", "links")]
    public void Neither_threads_nor_the_order_of_the_file_change_a_digit(string option, string value)
    {
        BipartiteNetwork web = Webs.Random(6, 6, 9, heaviest: 4);
        double[,] weights = web.Weights();
        var reversed = new BipartiteNetwork(
            Webs.Grid(6, 9, (i, j) => weights[5 - i, 8 - j]),
            [.. web.Species.Take(6).Reverse()],
            [.. web.Species.Skip(6).Reverse()]
        );
        string Written(Network network, Execution run)
        {
            using var text = new StringWriter();
            Analysis
                .Named("what-if")
                .With(option, value)
                .With("rule", "stochastic")
                .With("rewiring", 0.3)
                .With("runs", 1000)
                .With("draws", 10)
                .Run(network, run)
                .Write(text, ResultFormat.Json);
            return text.ToString();
        }
        Assert.Equal(Written(web, Webs.OneThread), Written(reversed, Webs.TwoThreads));
    }

    private static void AssertExplained(Result record)
    {
        string notes = string.Join(' ', record.Notes);
        Assert.DoesNotContain("beyond the range", notes);
        Assert.All(record.Entries.Where(entry => entry.Value is null), entry =>
            Assert.Contains(entry.Field.Name, notes)
        );
        foreach (Table table in record.Tables)
        {
            Assert.All(table.Columns.Where((_, j) => table.Rows.Any(row => row[j] is null)), column =>
                Assert.Contains(column.Name, notes)
            );
        }
        Assert.All(record.FindingSentences, sentence => Assert.DoesNotMatch("NaN|–|∞", sentence));
        Assert.All(record.Figures, figure => Assert.Contains("<text", figure.AsSvg()));
    }

    private static Result Run(Network network, params (string Option, object Value)[] options) =>
        options
            .Aggregate(Analysis.Named("what-if"), (analysis, one) => analysis.With(one.Option, one.Value))
            .Run(network)
            .Output.Results[0];

    private static string[] Rows(JsonElement record, string table, params string[] columns) =>
        [
            .. record
                .GetProperty(table)
                .EnumerateArray()
                .Select(row => string.Join(' ', columns.Select(column => row.Text(column)))),
        ];

    private JsonElement Ask(params string[] options) =>
        Here.Record(["what-if", Here.Write("web.csv", Web), "--runs=200", .. options]);
}
