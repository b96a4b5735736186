namespace Coexist.Studies;

/// <summary>`structure`: nestedness, modules and nested blocks.</summary>
internal static class StructureAnalysis
{
    public static readonly Analysis Definition = new(
        "structure",
        "Is it nested, modular or both, and more so than by chance?",
        "examples/meadow.csv --null curveball --measures nodf,modularity --draws 200",
        [
            .. MeasureFields.Settings(Measure.Structure),
            FlowAnalysis.Margins with
            {
                Help = "Also give the dipole moment with cells as wide as these shares of the flow.",
            },
        ],
        Fill
    );

    /// <summary>
    /// The three patterns' shares (Lampo et al. 2021, Fig. 5), with negative nestedness counted as none. Null if the
    /// web shows none of them.
    /// </summary>
    public static (double Nested, double Modular, double InBlock)? Shares(
        double nested,
        double modular,
        double inBlock
    ) =>
        Math.Max(0, nested) + modular + inBlock is > 1e-12 and var total
            ? (Math.Max(0, nested) / total, modular / total, inBlock / total)
            : null;

    /// <summary>In-block nestedness is never below nestedness, and equals it where one block is best.</summary>
    public static string Dominant((double Nested, double Modular, double InBlock) shares) =>
        shares.Modular > shares.InBlock ? "modular"
        : shares.InBlock > shares.Nested + 1e-12 ? "in-block-nested"
        : "nested";

    private static void Fill(Subject subject)
    {
        Measure[] measures = MeasureFields.Wanted(subject, Measure.Structure);
        Section section = subject.Result.Section("How is it built?");
        if (subject.Network is FoodWeb foodWeb)
            FillFoodWeb(subject, section, foodWeb, measures);
        else
            FillBipartite(subject, section, subject.Web("structure"), measures);
        if (measures.Intersect([Modules.Binary, NestedBlocks.Measure]).Any())
        {
            subject.Result.Methods.Add(
                "Partitions were found by iterated local search, which gives a lower bound on the best score."
            );
        }
    }

    private static void FillBipartite(Subject subject, Section section, BipartiteNetwork web, Measure[] measures)
    {
        Result result = subject.Result;
        Partition? modules = measures.Contains(Modules.Binary) ? subject.Modules : null;
        Partition? blocks = measures.Contains(NestedBlocks.Measure) ? NestedBlocks.Find(web, subject.Run) : null;
        var known = new Dictionary<Measure, double>();
        Table<int> table = subject.SpeciesTable("blocks", "Species by module and nested block");
        if (!subject.IsOverview)
        {
            result.Figures.Add(
                WebFigures.Matrix("matrix", "The interaction matrix, with the best-connected species first.", web)
            );
        }
        foreach (
            var (measure, partition, name) in new[]
            {
                (Modules.Binary, modules, "module"),
                (NestedBlocks.Measure, blocks, "block"),
            }
        )
        {
            if (partition is null)
                continue;
            known[measure] = partition.Value;
            table.With(name, $"its {name}, numbered by falling size", i => partition.Groups[i]);
            result.Figures.Add(
                WebFigures.Matrix(
                    $"{name}s",
                    $"The matrix by {(name == "block" ? "nested blocks" : "modules")}. Grey links run between them.",
                    web,
                    partition
                )
            );
        }
        if (web.IsWeighted && measures.Any(measure => !measure.UsesWeights))
            result.Note("The measures of structure use the links without their weights.");
        MeasureFields.Add(subject, section, web, measures, known);
        if (!subject.IsOverview && subject.Settings.Has(FlowAnalysis.Margins))
            FlowAnalysis.AddDipoleMoment(section, web, FlowAnalysis.MarginsOf(subject, web));
        if (modules is not null)
            section.Add("module_count", "Modules", "1 or more", "in the best partition found", modules.Count);
        if (blocks is not null)
        {
            section.Add(
                "block_count",
                "Nested blocks",
                "1 or more",
                "in the best partition found; a lone species counts as one",
                blocks.Count
            );
        }
        if (known.Count > 0)
            result.Add(table);
        if (modules is null || blocks is null)
            return;

        var shares = Shares(NestedBlocks.Corrected.Of(web) ?? 0, modules.Value, blocks.Value);
        section
            .Add(
                "dominant_pattern",
                "Dominant pattern",
                "",
                "the highest of the three scores",
                shares is null ? null : Dominant(shares.Value),
                "the web shows none of the three patterns",
                Source.Lampo
            )
            .Detail(
                "nestedness_share",
                "shares: nested",
                "corrected nestedness over the sum of the three scores",
                shares?.Nested
            )
            .Detail("modularity_share", "modular", "the same for modularity", shares?.Modular)
            .Detail("in_block_share", "in-block", "the same for in-block nestedness", shares?.InBlock);
        if (shares is not null)
        {
            result.Findings.Add(
                "Of three patterns, "
                    + $"{Dominant(shares.Value).Replace("-nested", " nested", StringComparison.Ordinal)} scores "
                    + $"highest (nestedness {Readable.Number(NestedBlocks.Corrected.Of(web), 2)}, modularity "
                    + $"{Readable.Number(modules.Value, 2)}, "
                    + $"in-block nestedness {Readable.Number(blocks.Value, 2)}). "
                    + "Sparse random webs also score high on the last "
                    + $"two{(result.Value("modularity_z") is null ? "; --null tests them" : "")}."
            );
        }
    }

    private static void FillFoodWeb(Subject subject, Section section, FoodWeb web, Measure[] measures)
    {
        Measure[] searched = [Modules.Binary, Modules.Weighted, NestedBlocks.Measure];
        BipartiteNetwork unfolded = web.ResourcesByConsumers();
        subject.Result.Note(
            "In a food web, nestedness and null models apply to the matrix of resources by consumers, in which a "
                + "species can appear on both sides. Modularity is the directed form, with one module per species, "
                + "and has no null model."
        );
        MeasureFields.Add(subject, section, unfolded, [.. measures.Except(searched)], []);
        foreach (Measure measure in searched.Intersect(measures))
        {
            double? value =
                measure == NestedBlocks.Measure ? null
                : measure.UsesWeights ? Modules.Find(web, true, subject.Run).Value
                : subject.Modules.Value;
            section.Add(
                measure.Name,
                measure.Label,
                measure.Scale,
                measure.Meaning,
                value,
                "it is defined for two separate guilds",
                measure.Source
            );
        }
        if (!subject.IsOverview)
        {
            subject.Result.Figures.Add(
                WebFigures.Matrix("matrix", "Resources by consumers, with the best-connected species first.", unfolded)
            );
        }
        if (!measures.Contains(Modules.Binary))
            return;
        section.Add("module_count", "Modules", "1 or more", "in the best partition found", subject.Modules.Count);
        subject.Result.Add(
            subject
                .SpeciesTable("blocks", "Species by module")
                .With("module", "its module, numbered by falling size", i => subject.Modules.Groups[i])
        );
    }
}
