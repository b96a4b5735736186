using Coexist.Results.Model;

namespace Coexist.Tests;

public class ComparisonAnalysisTests
{
    private const string Brief = "measures=links,nodf subsamples=20";
    private const string ByTreatment = $"by=treatment {Brief}";

    private readonly Random random = new(1);

    [Fact]
    public void The_table_of_webs_has_their_own_values_and_those_of_rarefaction()
    {
        Network[] webs = Read(Group("a", 2, 400), Group("b", 2, 90));
        Result record = Seasons.Compare(webs, "by=treatment measures=links,nodf subsamples=2000");
        Assert.Equal([400, 400, 90, 90], record.Numbers("networks", "effort"));
        Assert.Equal(webs.Select(Nodf), record.Numbers("networks", "nodf"));
        double[] links = [.. record.Numbers("networks", "links_equal_effort").Cast<double>()];
        Expect.Close(webs.Select(web => SampleCompleteness.OfLinks(web).RichnessAt(90)), links, 0.01);
        Expect.Close(
            links[..2].Average() - links[2..].Average(),
            record.Numbers("differences", "difference")[0],
            1e-12
        );
    }

    [Fact]
    public void At_equal_coverage_each_web_has_the_visits_that_give_the_least()
    {
        Network[] webs = Read(Group("a", 2, 400), Group("b", 2, 90));
        Result record = Seasons.Compare(webs, $"{ByTreatment} effort=coverage");
        SampleCompleteness[] samples = [.. webs.Select(SampleCompleteness.OfLinks)];
        Assert.Equal(samples.Min(sample => sample.Coverage), record.Number("common_coverage"));
        foreach (var (sample, size) in samples.Zip(record.Numbers("networks", "equal_effort")))
            Expect.Within(record.Number("common_coverage").Value, sample.CoverageAt(size.Value), 0.003);
    }

    [Fact]
    public void Neither_threads_nor_the_order_of_the_rows_change_a_digit()
    {
        string[] rows = (Group("a", 3, 200) + Group("b", 3, 60)).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        object[] Cells(IEnumerable<string> order, Execution run) =>
            [
                .. Seasons
                    .Compare(Read(string.Join('\n', order)), "by=treatment subsamples=4", run)
                    .TablesAndFindings.SelectMany(table => table.Rows)
                    .SelectMany(row => row),
            ];
        Assert.Equal(Cells(rows, Webs.OneThread), Cells(rows.Reverse(), Webs.TwoThreads));
    }

    [Fact]
    public void All_webs_share_half_the_least_critical_strength()
    {
        Network[] webs = Read(Group("a", 3, 100));
        Result record = Seasons.Compare(webs, "measures=stability_margin effort=none");
        double gamma0 = webs.Min(web => Mutualism.CriticalStrength((BipartiteNetwork)web)) / 2;
        Measure margin = Measure.Named("stability_margin").With(new() { Mutualism = new() { Gamma0 = gamma0 } });
        Assert.Equal(gamma0, record.Number("gamma0"));
        Assert.Equal(webs.Select(web => margin.Of(web)), record.Numbers("networks", "stability_margin"));
    }

    [Fact]
    public void Numbers_get_a_trend_unless_they_name_groups()
    {
        string Site(int k) =>
            Seasons.Rows($"s{k},{100 * (k / 2)}", 150, random, Seasons.Chances(match: 1.0 / (1 + (k / 2))));
        Network[] webs = Read([.. Enumerable.Range(0, 12).Select(Site)]);
        Result trend = Seasons.Compare(webs, "by=treatment measures=h2_prime subsamples=5");
        Assert.Contains("H2′ rises with treatment", trend.Finding("difference").Claim);
        Assert.InRange(
            trend.Numbers("differences", "slope")[0].Value,
            trend.Numbers("differences", "lower")[0].Value,
            trend.Numbers("differences", "upper")[0].Value
        );

        Result groups = Seasons.Compare(webs, "by=treatment categorical=true measures=h2_prime subsamples=5");
        Assert.Equal(15, groups.Column("differences", "other_group").Length);
        Assert.Single(groups.Column("overall_differences", "p"));
    }

    [Fact]
    public void A_site_of_three_visits_is_left_out_with_a_warning_or_kept_with_another()
    {
        Network[] webs = Read(
            Group("a", 5, 200),
            Group("b", 5, 200),
            "tiny,b,Plant 1,Visitor 1\ntiny,b,Plant 2,Visitor 1\ntiny,b,Plant 2,Visitor 3\n"
        );
        Result usual = Seasons.Compare(webs, ByTreatment);
        Assert.Contains("\"tiny\" (3 visits)", usual.Warnings.Single());
        Assert.Equal(200, usual.Number("common_visits"));

        Result kept = Seasons.Compare(webs, $"{ByTreatment} least-visits=1");
        Assert.Contains("because of \"tiny\". --least-visits 200", kept.Warnings.Single());
        Assert.Contains("So few visits", kept.Finding("effort").Sentence);
    }

    [Fact]
    public void A_whole_group_of_less_effort_drags_nothing_down() =>
        Assert.Empty(Seasons.Compare(Read(Group("a", 5, 1500), Group("b", 5, 200)), ByTreatment).Warnings);

    [Fact]
    public void A_group_of_one_has_its_difference_and_no_p()
    {
        Result record = Seasons.Compare(Read(Group("a", 1, 90), Group("b", 4, 90)), ByTreatment);
        Assert.All(record.Numbers("differences", "difference"), difference => Assert.NotNull(difference));
        Assert.All(record.Numbers("differences", "p"), p => Assert.Null(p));
        Assert.Contains(record.Notes, note => note.Contains("only one web"));
        Assert.Equal("No difference can be tested", record.Finding("untested").Claim);
    }

    [Fact]
    public void Three_against_three_cannot_reach_5_percent_and_are_told_so()
    {
        Result record = Seasons.Compare(Read(Group("a", 3, 90), Group("b", 3, 90)), ByTreatment);
        Assert.Contains("the least possible p is 0.1,", record.Finding("untested").Evidence);
        Assert.Contains("too small", record.Warnings.Single());
        Assert.DoesNotContain(record.Findings, finding => finding.Topic == "no-difference");
    }

    [Fact]
    public void Years_of_one_site_are_no_replicates_of_its_treatment()
    {
        string Site(int k) => Seasons.Rows($"{2020 + (k % 3)},s{k / 3},{(k < 6 ? 'a' : 'b')}", 60, random);
        Network[] webs = Seasons.Read(
            $"year,{Seasons.Header}{string.Concat(Enumerable.Range(0, 12).Select(Site))}",
            "site,year"
        );
        Assert.Contains(Seasons.Compare(webs, ByTreatment).Warnings, warning => warning.Contains("--group site"));
        Assert.Contains(
            "nothing is paired",
            Assert.Throws<CoexistException>(() => Seasons.Compare(webs, $"{ByTreatment} block=site")).Message
        );
        Assert.Empty(Seasons.Compare(webs, $"by=year block=site {Brief}").Warnings);
        Assert.Contains("--block site", Seasons.Compare(webs, $"by=year {Brief}").Warnings.Single());
    }

    // In each region "b" has two links more, but it is mostly in the region of few links.
    [Fact]
    public void With_unbalanced_blocks_the_means_agree_with_the_difference()
    {
        string Site(int k)
        {
            bool isB = k is 0 or > 8;
            int links = (k < 8 ? 30 : 5) + (isB ? 2 : 0);
            return string.Concat(
                Enumerable.Range(0, links).Select(j => $"r{k / 8},s{k},{(isB ? 'b' : 'a')},Plant 1,Visitor {j}\n")
            );
        }
        Network[] webs = Seasons.Read($"region,{Seasons.Header}{string.Concat(Enumerable.Range(0, 16).Select(Site))}");
        Result record = Seasons.Compare(webs, "by=treatment block=region measures=links");
        Expect.Close(-2, record.Numbers("differences", "difference")[0], 1e-9);
        Expect.Close(17.5, record.Numbers("differences", "mean")[0], 1e-9);
        Expect.Close(19.5, record.Numbers("differences", "other_mean")[0], 1e-9);
    }

    [Fact]
    public void Three_groups_of_five_can_show_which_differ()
    {
        Network[] webs = Read(
            Group("a", 5, 200),
            Group("b", 5, 200),
            Seasons.Group("c", 5, 200, random, Seasons.Chances(match: 0.15))
        );
        Result record = Seasons.Compare(webs, "by=treatment subsamples=2");
        Finding found = record.Findings.Single(finding => finding.Claim.Contains("H2′ differs"));
        Assert.Contains("higher in \"c\" than in \"a\"", found.Assumptions);
    }

    [Theory, InlineData(70, true), InlineData(500, false)]
    public void Counts_in_bouts_are_warned_of_where_the_groups_differ_in_effort(int rows, bool warns)
    {
        string Counted(string row) => $"{row},{1 + random.Next(3)}\n";
        IEnumerable<string> bouts = (Group("a", 5, 500) + Group("b", 5, rows))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(Counted);
        Network[] webs = Seasons.Read("site,treatment,plant,pollinator,count\n" + string.Concat(bouts));
        Assert.Equal(
            warns,
            Seasons.Compare(webs, ByTreatment).Warnings.Any(warning => warning.Contains("--weight none"))
        );
    }

    [Theory, InlineData(1, "every weight is 1"), InlineData(0.5, "not whole")]
    public void Without_counts_the_webs_are_compared_as_they_are(double weight, string reason)
    {
        Network[] webs =
        [
            new BipartiteNetwork(
                new[,]
                {
                    { 1, weight },
                    { 1, 0 },
                },
                ["a", "b"],
                ["x", "y"]
            ),
            new BipartiteNetwork(
                new[,]
                {
                    { weight, 1, 1 },
                },
                ["a"],
                ["x", "y", "z"]
            ),
        ];
        Result record = Seasons.Compare(webs);
        Assert.Equal("none", record.Find("effort").Value);
        Assert.Contains(record.Notes, note => note.Contains(reason));
        Assert.Equal([4, 4], record.Numbers("networks", "species"));
        Assert.All(record.Numbers("differences", "p"), p => Assert.Null(p));
        Assert.Contains(reason, Assert.Throws<CoexistException>(() => Seasons.Compare(webs, "effort=visits")).Message);
    }

    [Fact]
    public void Webs_without_a_shared_species_say_nothing_of_rewiring()
    {
        Result record = Seasons.Compare(
            Read(Seasons.Rows("a,a", 60, random), Seasons.Rows("b,b", 60, random, family: "Other ")),
            $"{Brief} permutations=19"
        );
        Assert.Equal(
            (1, 1, 0),
            (record.Number("mean_beta_s"), record.Number("mean_beta_wn"), record.Number("mean_beta_os"))
        );
        Assert.Contains("nothing can be said of rewiring", record.Finding("turnover").Claim);
    }

    [Fact]
    public void Samples_of_one_web_turn_over_as_much_as_sampling_alone_gives()
    {
        Result record = Seasons.Compare(Read(Group("a", 60, 300), Group("b", 60, 60)), Brief);
        Expect.Within(record.Number("mean_beta_wn").Value, record.Number("mean_beta_wn_by_chance"), 0.03);
        Expect.Within(record.Number("mean_beta_shared").Value, record.Number("mean_beta_shared_by_chance"), 0.03);
    }

    [Fact]
    public void Changes_and_the_metaweb_name_each_link()
    {
        var before = new BipartiteNetwork(Webs.Digits("52 30"), ["Rosa", "Salix"], ["Apis", "Bombus"], name: "before");
        var after = new BipartiteNetwork(
            Webs.Digits("401 060"),
            ["Rosa", "Salix"],
            ["Apis", "Bombus", "Colletes"],
            name: "after"
        );
        Result record = Seasons.Compare([before, after], $"{Brief} permutations=19");
        string[] Lines(string table, Range columns) =>
            [.. record.Tables.Single(own => own.Name == table).Rows.Select(row => string.Join(' ', row[columns]))];
        Assert.Equal(["before after Colletes column gained 1"], Lines("species_changes", ..6));
        Assert.Equal(
            [
                "Rosa Bombus rewiring lost 2",
                "Rosa Colletes column-species gained 1",
                "Salix Apis rewiring lost 3",
                "Salix Bombus rewiring gained 6",
            ],
            Lines("link_changes", 2..7)
        );
        Expect.Close(10.0 / 21 * 9 / 20, record.Numbers("link_changes", "chance_missed")[0], 1e-12);
        Assert.Equal(
            ["Rosa Apis 9 2 2", "Rosa Bombus 2 1 2", "Rosa Colletes 1 1 1", "Salix Apis 3 1 2", "Salix Bombus 6 1 2"],
            Lines("metaweb", ..)
        );
    }

    [
        Theory,
        InlineData("Bombus terestris", true),
        InlineData("Bombus sp1 M_PL_061", true),
        InlineData("Bombus sp2 M_PL_060", false)
    ]
    public void A_name_that_is_nearly_another_webs_is_warned_of(string name, bool warns)
    {
        var first = new BipartiteNetwork(
            Webs.Digits("11"),
            ["Rosa canina"],
            ["Bombus terrestris", "Bombus sp1 M_PL_060"]
        );
        var second = new BipartiteNetwork(Webs.Digits("1"), ["Rosa canina"], [name]);
        Assert.Equal(warns, Seasons.Compare([first, second]).Warnings.Any(warning => warning.Contains(name)));
    }

    [Fact]
    public void Degenerate_webs_leave_no_null_unexplained_and_every_figure_drawn()
    {
        Network[][] cases =
        [
            [Webs.Of("2"), Webs.Of("3")],
            [Webs.Of("1"), Webs.Of("1"), Webs.Of("11")],
            [new FoodWeb(Webs.Digits("020 003 100")), new FoodWeb(Webs.Digits("05 00"))],
            Read(Group("a", 2, 4), Group("b", 1, 2), Group("c", 2, 3)),
        ];
        foreach (Network[] webs in cases)
        {
            Result record = Seasons.Compare(
                webs,
                "least-visits=1 permutations=19 subsamples=4" + (webs.Length > 3 ? " by=treatment" : "")
            );
            string notes = string.Join(' ', record.Notes);
            IEnumerable<string> withNulls =
                from table in record.Tables
                from column in table.Columns
                where record.Column(table.Name, column.Name).Contains(null)
                select $"{column.Name} in ";
            Assert.All(withNulls, column => Assert.Contains(column, notes));
            Assert.DoesNotContain("beyond the range", notes);
            Assert.All(record.Figures, figure => Assert.Contains("<text", figure.AsSvg()));
        }
    }

    private static double? Nodf(Network web) => Measure.Named("nodf").Of(web);

    private static Network[] Read(params string[] rows) => Seasons.Read(Seasons.Header + string.Concat(rows));

    private string Group(string treatment, int sites, int visits) => Seasons.Group(treatment, sites, visits, random);
}
