using Coexist.Drafts;
using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class SimilarNamesTests
{
    [Theory]
    [InlineData("apis mellifera", true)]
    [InlineData("Apis_mellifera", true)]
    [InlineData("Apis melifera", true)]
    [InlineData("Apis mellifrea", true)]
    [InlineData("Apis mellifera (queen)", true)]
    [InlineData("Apis cerana", false)]
    public void Names_that_are_nearly_the_same_are_warned_of_and_kept_apart(string other, bool isWarned)
    {
        Network network = Read($"plant,bee\nRosa,Apis mellifera\nRosa,{other}");
        Assert.Equal(3, network.Species.Count);
        Assert.Equal(isWarned, network.Warnings.Any(warning => warning.Contains(other) && warning.Contains("--names")));
    }

    [Theory]
    [InlineData("Bombus sp. 1,Bombus sp. 2,Bombus sp. 12")]
    [InlineData("Andrena sp. A,Andrena sp. B")]
    [InlineData("planta,plantb,plantc")]
    [InlineData("Macrozooplankton,Microzooplankton")]
    public void A_series_is_no_slip(string names) =>
        Plainly("plant,bee" + string.Concat(names.Split(',').Select(name => $"\nRosa,{name}")));

    [Fact]
    public void Two_words_are_a_slip_just_when_one_edit_makes_one_of_the_other() =>
        Gen.Select(Gen.Char["ab"].Array[6, 7], Gen.Char["ab"].Array[6, 7], (first, second) =>
                (new string(first), new string(second))
            )
            .Where(pair => pair.Item1 != pair.Item2)
            .Holds(
                pair =>
                {
                    var (first, second) = pair;
                    bool isSlip = Edits(first).Contains(second);
                    Assert.Equal(isSlip, Slips.Among([first, second]).Count == 1);
                },
                3000
            );

    [Fact]
    public void Listed_names_are_renamed_merged_or_confirmed()
    {
        const string Text = ",Apis mellifera,Apis melifera,Osmia\nRosa,1,2,0\nSalix,0,4,8";
        static ReadOptions Naming(params (string, string)[] names) => new() { Names = names.ToDictionary() };
        Assert.Equal(
            ["Rosa canina>Apis mellifera 3", "Salix>Apis mellifera 4", "Salix>Osmia 8"],
            Plainly(Text, Naming(("Apis melifera", "Apis mellifera"), ("Rosa", "Rosa canina")))
        );
        Assert.Equal(4, Plainly(Text, Naming(("Apis melifera", "Apis melifera"))).Length);
        Assert.Equal(["Rosa>a 1"], Plainly(",a,b\nRosa,1,1", Naming(("b", "a"))));
    }

    private static IEnumerable<string> Edits(string word)
    {
        for (int at = 0; at <= word.Length; at++)
        {
            foreach (string letter in new[] { "", "a", "b" })
            {
                yield return word.Insert(at, letter);
                if (at < word.Length)
                    yield return word.Remove(at, 1).Insert(at, letter);
            }
            if (at + 1 < word.Length)
                yield return word.Remove(at, 1).Insert(at + 1, $"{word[at]}");
        }
    }
}
