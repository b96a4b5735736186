using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using ArchUnitNET.xUnitV3;
using Coexist.Analyses;
using Coexist.Communities;
using Coexist.Comparing;
using Coexist.Dynamics;
using Coexist.Extinctions;
using Coexist.Flows;
using Coexist.FoodWebs;
using Coexist.Formats;
using Coexist.Generators;
using Coexist.Indices;
using Coexist.Layouts;
using Coexist.Measures;
using Coexist.Motifs;
using Coexist.Networks;
using Coexist.Sampling;
using Coexist.Scenarios;
using Coexist.Sheets;
using Coexist.Statistics;
using Coexist.Structure;
using Coexist.Terms;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace Coexist.Tests;

/// <summary>The rules between the library's folders, and on what the outer projects may take from it.</summary>
public class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "Numerics",
        "Statistics",
        "Networks",
        "Sheets",
        "Terms",
        "Drafts",
        "Layouts",
        "Formats",
        "Measures",
        "Structure",
        "Indices",
        "FoodWebs",
        "Motifs",
        "Generators",
        "Communities",
        "Dynamics",
        "Extinctions",
        "Scenarios",
        "Flows",
        "Sampling",
        "Comparing",
    ];

    // These two gather what the later folders declare.
    private static readonly Type[] Gatherers = [typeof(Catalogue), typeof(MeasureOptions)];

    private static readonly Type[] Plumbing =
    [
        typeof(AtomicFile),
        typeof(Crc32),
        typeof(CsvText),
        typeof(FileNames),
        typeof(HeldData),
        typeof(InputBytes),
        typeof(LinkSums),
        typeof(Sha256),
        typeof(Source),
        typeof(UsageException),
        typeof(Spelling),
        typeof(Wording),
    ];

    // Internal types that take and give networks or plain values. Kernels and their data are not among them.
    private static readonly Type[] NamedValues =
    [
        typeof(ApparentCompetition),
        typeof(AreaSummary),
        typeof(BlockedSample),
        typeof(BlockedSlope),
        typeof(ChainPosition),
        typeof(ChanceTurnover),
        typeof(Change),
        typeof(ChangeEffects),
        typeof(CommunityMeasures),
        typeof(ConjectureTest),
        typeof(Counting),
        typeof(DegreeRatio),
        typeof(Dependants),
        typeof(Dissimilarity),
        typeof(DomainMap),
        typeof(DrawnValues),
        typeof(EffortBasis),
        typeof(EffortCurve),
        typeof(EqualEffort),
        typeof(ExtinctionMeasures),
        typeof(FeasiblePairs),
        typeof(Fences),
        typeof(FilePart),
        typeof(FileParts),
        typeof(FlowErrors),
        typeof(FlowMeasures),
        typeof(Holm),
        typeof(Importance),
        typeof(KindChange),
        typeof(Lack),
        typeof(LargestDeviation),
        typeof(Levelling),
        typeof(LikeNames),
        typeof(LineFit),
        typeof(LinkExcess),
        typeof(LinkFile),
        typeof(LinkIndices),
        typeof(ListedLink),
        typeof(LocalWeb),
        typeof(MeasureChange),
        typeof(MeasureNeeds),
        typeof(MeasureScope),
        typeof(Metaweb),
        typeof(MinimalWeb),
        typeof(Modules),
        typeof(Moments),
        typeof(MotifMeasures),
        typeof(MotifShape),
        typeof(MutualismGain),
        typeof(NestedBlocks),
        typeof(Nodf),
        typeof(NullDistribution),
        typeof(Origin),
        typeof(PartnerUse),
        typeof(PatternShares),
        typeof(PatternSupport),
        typeof(PermutationResult),
        typeof(PooledOutcome),
        typeof(PooledVisitsTest),
        typeof(PreviewColumn),
        typeof(PreviewRow),
        typeof(ProjectedCentrality),
        typeof(Ranking),
        typeof(Replicate),
        typeof(RowFilter),
        typeof(Sample),
        typeof(SampledWeb),
        typeof(SamplingMeasures),
        typeof(SaturatedMatrix),
        typeof(ScanEffects),
        typeof(ScenarioComparison),
        typeof(SelfRegulation),
        typeof(SeveralGroups),
        typeof(SideTable),
        typeof(SignificanceTests),
        typeof(SingleChanges),
        typeof(Spacing),
        typeof(Specialisation),
        typeof(SpeciesColumn),
        typeof(SpeciesFile),
        typeof(SpeciesNames),
        typeof(SpeciesRisk),
        typeof(SpeciesTraits),
        typeof(Specimen),
        typeof(StaircaseTrial),
        typeof(StrengthCase),
        typeof(StrengthGrid),
        typeof(Subsampler),
        typeof(SurvivalBand),
        typeof(TablePreview),
        typeof(TriadShape),
        typeof(TrophicStructure),
        typeof(TwoCompetitors),
        typeof(Visits),
        typeof(Vocabulary),
        typeof(WebLayout),
        typeof(WebOfLife),
        typeof(WebPattern),
        typeof(WebSeries),
        typeof(WebShape),
    ];

    private static readonly Assembly Library = typeof(Network).Assembly;
    private static readonly string LibraryFolder = Path.Combine(Shared.Repository, "src", "Coexist");

    [Fact]
    public void No_folder_of_the_library_uses_a_type_of_a_later_one()
    {
        Assert.Equal(
            Layers.Order(),
            Directory.GetDirectories(LibraryFolder).Select(Path.GetFileName).Except(["bin", "obj"]).Order()
        );
        var architecture = new ArchUnitNET.Loader.ArchLoader().LoadAssemblies(Library).Build();
        for (int layer = 0; layer < Layers.Length - 1; layer++)
        {
            Type[] own = [.. TypesIn(Layers[layer]).Except(Gatherers)];
            Type[] later = [.. Layers.Skip(layer + 1).SelectMany(TypesIn)];
            Types().That().Are(own).Should().NotDependOnAny(later).Check(architecture);
        }
    }

    [Fact]
    public void Public_types_keep_their_projects_namespace_and_internal_ones_take_their_folders()
    {
        foreach (string layer in Layers)
        {
            Assert.All(TypesIn(layer).Where(type => !type.IsNested), type =>
                Assert.Equal(type.IsPublic ? "Coexist" : $"Coexist.{layer}", type.Namespace)
            );
        }
        Assert.All(typeof(Analysis).Assembly.GetExportedTypes(), type =>
            Assert.Equal("Coexist.Analyses", type.Namespace)
        );
    }

    [
        Theory,
        InlineData("Results"),
        InlineData("Analyses"),
        InlineData("Runs"),
        InlineData("Studies"),
        InlineData("Cli")
    ]
    public void An_outer_project_reaches_into_no_kernel(string project)
    {
        IEnumerable<Type> internals = LibraryTypesUsedBy(project).Where(type => !type.IsPublic);
        Assert.Empty(internals.Except(Plumbing).Except(NamedValues).Select(type => type.FullName));
    }

    [Fact]
    public void Runs_know_no_ecology()
    {
        Type[] general = [.. Plumbing, typeof(CoexistException), typeof(Execution), typeof(WorkProgress)];
        Assert.Contains(typeof(Execution), LibraryTypesUsedBy("Runs"));
        Assert.Empty(LibraryTypesUsedBy("Runs").Except(general));
    }

    [Theory, InlineData("Coexist"), InlineData("Coexist.Results"), InlineData("Coexist.Analyses")]
    public void A_package_does_not_touch_the_console(string package) =>
        Assert.DoesNotContain("System.Console", TypesUsedBy(package));

    // An internal type has its folder's namespace, and a public one has a file of its name there.
    private static IEnumerable<Type> TypesIn(string layer)
    {
        static Type Outermost(Type type) => type.IsNested ? Outermost(type.DeclaringType) : type;
        bool IsHere(Type type) =>
            type.Namespace == $"Coexist.{layer}" || File.Exists(Path.Combine(LibraryFolder, layer, $"{type.Name}.cs"));
        return Library.GetTypes().Where(type => !type.FullName.Contains('<') && IsHere(Outermost(type)));
    }

    private static IEnumerable<Type> LibraryTypesUsedBy(string project) =>
        TypesUsedBy($"Coexist.{project}")
            .Where(name => name.StartsWith("Coexist", StringComparison.Ordinal))
            .Select(name => Library.GetType(name))
            .OfType<Type>();

    // The compiled assembly lists every outside type that it names, in lambdas too.
    private static string[] TypesUsedBy(string assembly)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll")));
        MetadataReader metadata = file.GetMetadataReader();
        return
        [
            .. metadata
                .TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"),
        ];
    }
}
