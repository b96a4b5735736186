using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Structure;

namespace Coexist.Analyses.Structure;

/// <summary>The fields and findings of `structure`, besides its measures.</summary>
internal static class StructureFields
{
    public const string Question = "How is it built?";

    private static readonly Field ModuleCount = new("module_count")
    {
        Label = "Modules",
        Scale = "1 or more",
        Meaning = "in the best partition found",
    };
    private static readonly Field BlockCount = new("block_count")
    {
        Label = "Nested blocks",
        Scale = "1 or more",
        Meaning = "in the best partition found; a lone species counts as one",
    };
    private static readonly Field Dominant = new("dominant_pattern")
    {
        Label = "Dominant pattern",
        Meaning = "the highest of the three scores",
        WhyNull = "the web shows none of the three patterns",
        Source = Source.Lampo,
    };
    private static readonly Detail NestedShare = new("nestedness_share", "shares: nested")
    {
        Meaning = "corrected nestedness over the sum of the three scores",
    };
    private static readonly Detail ModularShare = new("modularity_share", "modular")
    {
        Meaning = "the same for modularity",
    };
    private static readonly Detail InBlockShare = new("in_block_share", "in-block")
    {
        Meaning = "the same for in-block nestedness",
    };

    public static void AddPartitions(
        Result result,
        Section section,
        Network network,
        Partition? modules,
        Partition? blocks
    )
    {
        string title = network is FoodWeb ? "Species by module" : "Species by module and nested block";
        TableBuilder<int> table = SpeciesTable.Of("blocks", title, network);
        if (modules is not null)
        {
            section.Add(ModuleCount, modules.Count);
            table.With("module", "its module, numbered by falling size", i => modules.Groups[i]);
        }
        if (blocks is not null)
        {
            section.Add(BlockCount, blocks.Count);
            table.With("block", "its block, numbered by falling size", i => blocks.Groups[i]);
        }
        if (modules is not null || blocks is not null)
            result.Add(table);
    }

    public static void AddPattern(
        Result result,
        Section section,
        double nested,
        double modular,
        double inBlock,
        bool isTested
    )
    {
        PatternShares? shares = PatternShares.Of(nested, modular, inBlock);
        section
            .Add(Dominant, shares?.Dominant)
            .Add(NestedShare, shares?.Nested)
            .Add(ModularShare, shares?.Modular)
            .Add(InBlockShare, shares?.InBlock);
        if (shares?.Dominant is not { } dominant)
            return;

        string pattern = dominant == WebPattern.InBlockNested ? "in-block nested" : Wording.Hyphenated(dominant);
        string scores =
            $"nestedness {Readable.Number(nested, 2)}, modularity {Readable.Number(modular, 2)}, in-block nestedness "
            + $"{Readable.Number(inBlock, 2)}";
        string advice = isTested ? "" : "; --null tests them";
        result.Findings.Add(
            $"Of three patterns, {pattern} scores highest ({scores}). "
                + $"Sparse random webs also score high on the last two{advice}."
        );
    }

    public static PatternShares? SharesIn(Result result)
    {
        if (result.Number(NestedShare) is not { } nested)
            return null;
        return new(nested, result.Number(ModularShare) ?? 0, result.Number(InBlockShare) ?? 0);
    }
}
