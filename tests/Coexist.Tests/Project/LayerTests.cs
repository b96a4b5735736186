using System.Text.RegularExpressions;

namespace Coexist.Tests;

public partial class LayerTests
{
    private static readonly string[] Layers =
    [
        "Numerics",
        "Statistics",
        "Networks",
        "Formats",
        "Structure",
        "Generators",
        "Communities",
        "Dynamics",
        "Extinctions",
        "Flows",
    ];

    private static readonly string Library = Path.Combine(Shared.Repository, "src", "Coexist");

    // Between projects, the compiler enforces the direction.
    [Fact]
    public void No_folder_of_the_library_uses_a_type_of_a_later_one()
    {
        Assert.Equal(
            Layers.Order(),
            Directory.GetDirectories(Library).Select(Path.GetFileName).Except(["bin", "obj"]).Order()
        );
        string[] code =
        [
            .. Layers.Select(layer =>
                Prose()
                    .Replace(
                        string.Concat(Directory.GetFiles(Path.Combine(Library, layer)).Select(File.ReadAllText)),
                        ""
                    )
            ),
        ];
        for (int layer = 0; layer < Layers.Length; layer++)
        {
            string[] later =
            [
                .. code.Skip(layer + 1)
                    .SelectMany(text => Declaration().Matches(text))
                    .Select(match => match.Groups[1].Value),
            ];
            Assert.True(layer == Layers.Length - 1 || later.Length > 0);
            Assert.Empty(Use().Matches(code[layer]).Select(match => match.Value).Intersect(later));
            Assert.DoesNotContain("Console.", code[layer]);
        }
    }

    [GeneratedRegex(@"//.*|""(?:\\.|[^""\\\n])*""")]
    private static partial Regex Prose();

    [GeneratedRegex(
        @"^(?:public|internal)[a-z ]* (?:class|record|struct|enum|interface) ([A-Z]\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();

    // A capitalised word where a type can stand: before a member, a variable's name or type arguments, or after new.
    [GeneratedRegex(@"(?<![.\w])[A-Z]\w+(?=\.\w|(?:\?|\[\])* [a-z]|[<>])|(?<=new )[A-Z]\w+")]
    private static partial Regex Use();
}
