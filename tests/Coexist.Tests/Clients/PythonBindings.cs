using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Cli.Worker;
using static Coexist.Tests.ClientFunction;

namespace Coexist.Tests;

/// <summary>Writes the Python package's function for each command, with its types and docstring.</summary>
internal static class PythonBindings
{
    public static (string Path, IEnumerable<string> Lines) File(string heading)
    {
        ClientFunction[] functions = [.. All(Dialect.Python)];
        return (
            "python/coexist/_commands.py",
            [
                $"\"\"\"{heading}\"\"\"",
                "from collections.abc import Iterable",
                "from typing import Any, cast",
                "",
                "import pandas as pd",
                "",
                "from ._calls import call",
                "from ._result import FilePath, Result",
                "",
                "__all__ = [",
                .. Wrapped(functions.Select(function => $"\"{Bare(function)}\","), "    ", "    "),
                "]",
                "",
                "Several = str | float | Iterable[str | float] | None",
                .. functions.SelectMany(Code),
            ]
        );
    }

    private static string Bare(ClientFunction function) => function.Name[Dialect.Python.FunctionPrefix.Length..];

    private static IEnumerable<string> Code(ClientFunction function)
    {
        // Whether webs come alone or in a dict depends on the data.
        string gives = function.Gives switch
        {
            Product.Result => "Result",
            Product.Table => "pd.DataFrame",
            _ => "Any",
        };
        string call =
            $"call(\"{function.Command}\", locals(){(function.Operand is null ? "" : $", {function.Operand}")})";
        string optional = function.IsOperandOptional ? " = None" : "";
        string[] first = function.Operand is null ? [] : [$"{function.Operand}: object{optional},"];
        string[] options = [.. function.Options.Select(own => Parameter(own.Option))];
        return
        [
            "",
            "",
            $"def {Bare(function)}(",
            .. Wrapped([.. first, .. options is [] ? [] : options.Prepend("*,")], "    ", "    "),
            $") -> {gives}:",
            .. Docstring(function),
            gives == "Any" ? $"    return {call}" : $"    return cast({gives}, {call})",
        ];
    }

    private static string Parameter(Setting option)
    {
        string type = option switch
        {
            { IsFlag: true } => "bool = False",
            { TakesFile: true } or { Name: "where" } => "object = None",
            Setting<int> => "int | None = None",
            Setting<double> => "float | None = None",
            { Name: "out" or "report" } => "FilePath | None = None",
            { Name: "sheet" } => "str | int | None = None",
            _ when option.Placeholder.Contains(',') || option.Placeholder is "COLUMN" or "COLUMNS" => "Several = None",
            _ when option.Placeholder.Split('|').Intersect(["X", "N"]).Any() => "str | float | None = None",
            _ => "str | None = None",
        };
        return $"{Dialect.Python.Argument(option.Name)}: {type},";
    }

    private static IEnumerable<string> Docstring(ClientFunction function)
    {
        const string Inner = "        ";
        static IEnumerable<string> Entry(string name, string help) =>
            Wrapped($"{name}: {help}".Split(' '), Inner, Inner + "    ");
        string[] setUp = function.ExampleReadsFiles ? [$"{Inner}coexist.examples()"] : [];
        return
        [
            .. Wrapped($"\"\"\"{function.Question}".Split(' '), "    ", "    "),
            "",
            "    Args:",
            .. function.Operand is null ? [] : Entry(function.Operand, function.OperandHelp),
            .. function.Options.SelectMany(own =>
                Entry(Dialect.Python.Argument(own.Option.Name), function.HelpOf(own.Option))
            ),
            "",
            "    Returns:",
            .. Wrapped(function.Returns.Split(' '), Inner, Inner),
            "",
            "    Example:",
            .. setUp,
            .. Wrapped(
                $"{function.Name}({string.Join(",\n", function.ExampleArguments)})".Split('\n'),
                Inner,
                Inner + "    "
            ),
            "    \"\"\"",
        ];
    }
}
