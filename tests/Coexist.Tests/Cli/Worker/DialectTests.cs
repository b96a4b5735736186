using Coexist.Cli.Worker;

namespace Coexist.Tests;

public class DialectTests
{
    [Theory]
    [InlineData("--kind food-web confirms that.", "`kind = \"food-web\"` confirms that.")]
    [InlineData("--kind gives another kind.", "`kind` gives another kind.")]
    [InlineData("If so, give --transpose.", "If so, give `transpose = TRUE`.")]
    [InlineData("Give --header-rows 1 or --header-rows 0.", "Give `header_rows = 1` or `header_rows = 0`.")]
    [InlineData("Give --least-coverage 0.85, or less.", "Give `least_coverage = 0.85`, or less.")]
    [InlineData("--names FILE merges them.", "`names` merges them.")]
    [InlineData("Give --group site,year.", "Give `group = \"site,year\"`.")]
    [InlineData("--where \"year=2024\" keeps it.", "`where = \"year=2024\"` keeps it.")]
    [InlineData("Run `coexist extinctions --from rows`.", "Run coexist_extinctions(from = \"rows\").")]
    [InlineData("See `coexist generate in-block --help`.", "See help(coexist_generate_in_block).")]
    [InlineData("\"Apis--mellifera\" and \"--x\" differ.", "\"Apis--mellifera\" and \"--x\" differ.")]
    [InlineData("There is no option \"--knid\".", "There is no option \"knid\".")]
    [InlineData("a\u001b[2Jb", "a\uFFFD[2Jb")]
    public void A_message_is_put_into_R(string message, string expected) =>
        Assert.Equal(expected, Dialect.R.Translate(message));

    [Fact]
    public void Python_has_its_own_spelling() =>
        Assert.Equal(
            "Give `from_=\"rows\"` and `no_figures=True`, as coexist.what_if() does.",
            Dialect.Python.Translate("Give --from rows and --no-figures, as `coexist what-if` does.")
        );
}
