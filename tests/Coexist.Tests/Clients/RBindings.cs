using System.Text.RegularExpressions;
using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Cli.Worker;
using static Coexist.Tests.ClientFunction;

namespace Coexist.Tests;

/// <summary>Writes the R package's function and help page for each command.</summary>
internal static class RBindings
{
    public static IEnumerable<(string Path, IEnumerable<string> Lines)> Files(string heading)
    {
        ClientFunction[] functions = [.. All(Dialect.R)];
        yield return ("r/R/commands.R", [$"# {heading}", .. functions.SelectMany(Code)]);
        foreach (ClientFunction function in functions)
            yield return ($"r/man/{function.Name}.Rd", [$"% {heading}", .. Page(function)]);
    }

    private static IEnumerable<string> Code(ClientFunction function)
    {
        const int LongestUsualName = 30;
        string excuse = function.Name.Length > LongestUsualName ? " # nolint: object_length." : "";
        string operand = function.Operand is null ? "" : $", {function.Operand}";
        return
        [
            "",
            $"{function.Name} <- function({excuse}",
            .. Wrapped(WithCommas(Arguments(function)), "  ", "  "),
            ") {",
            $"  call_command(\"{function.Command}\", environment(){operand})",
            "}",
        ];
    }

    private static string[] Arguments(ClientFunction function)
    {
        static string Default(Setting option) =>
            option.IsFlag ? "FALSE"
            : option.Default is null ? "NULL"
            : Literal(option.Default);
        string first = function.Operand + (function.IsOperandOptional ? " = NULL" : "");
        string[] options =
        [
            .. function.Options.Select(own => $"{Dialect.R.Argument(own.Option.Name)} = {Default(own.Option)}"),
        ];
        return function.Operand is null ? options : [first, .. options];
    }

    private static IEnumerable<string> Page(ClientFunction function)
    {
        string Item((string Heading, Setting Option) own) =>
            $@"  \item{{{Dialect.R.Argument(own.Option.Name)}}}{{{Text(function.HelpOf(own.Option))}}}";
        string[] operand = function.Operand is null
            ? []
            : [$@"  \item{{{function.Operand}}}{{{Text(function.OperandHelp)}}}"];
        string[] setUp = function.ExampleReadsFiles ? ["coexist_examples()"] : [];
        string methods = function.Gives == Product.Result ? @" See \link{coexist_result}." : "";
        return
        [
            $@"\name{{{function.Name}}}",
            $@"\alias{{{function.Name}}}",
            $@"\title{{{Text(function.Question.TrimEnd('.'))}}}",
            $@"\description{{{Text(function.Question)} This is the command \code{{coexist {function.Command}}}.}}",
            @"\usage{",
            $"{function.Name}(",
            .. Wrapped(WithCommas(Arguments(function)), "  ", "  "),
            ")",
            "}",
            @"\arguments{",
            .. operand,
            .. function.Options.Select(Item),
            "}",
            $@"\value{{{Text(function.Returns)}{methods}}}",
            @"\seealso{\link{coexist-package} says how data are read.}",
            @"\examples{",
            @"\dontrun{",
            .. setUp,
            .. Wrapped($"{function.Name}({string.Join(",\n", function.ExampleArguments)})".Split('\n'), "", "  "),
            "}",
            "}",
        ];
    }

    private static string Text(string plain)
    {
        string escaped = Regex.Replace(WithoutGreek(plain), @"[\\%{}]", @"\$0");
        return Regex.Replace(escaped, "`([^`]*)`", @"\code{$1}");
    }

    // LaTeX, which makes R's manuals, has no Greek in its text.
    private static string WithoutGreek(string text)
    {
        (string, string)[] spelled =
        [
            ("₀", "0"),
            ("₁", "1"),
            ("\u0304", "-bar"),
            ("ρ", "rho"),
            ("δ", "delta"),
            ("γ", "gamma"),
            ("ξ", "xi"),
            ("μ", "mu"),
            ("β", "beta"),
            ("α", "alpha"),
            ("²", "^2"),
        ];
        foreach (var (sign, letters) in spelled)
            text = text.Replace(sign, letters);
        return text;
    }
}
