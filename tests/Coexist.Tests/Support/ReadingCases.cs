using System.Text;
using CsCheck;

namespace Coexist.Tests;

internal static class ReadingCases
{
    public const string MatrixText = ",Apis m,Bombus sp. 1,Osmia é\nErica a,12,0,1.5\nSalvia sp. 2,3,7,0\nThymus,0,2,0";

    public const string Links =
        "plant,pollinator,visits\nErica a,Apis m,12\nErica a,Osmia é,1.5\nSalvia sp. 2,Apis m,3\nSalvia sp. "
        + "2,Bombus sp. 1,7\nThymus,Bombus sp. 1,2";

    public static readonly string[] Expected =
    [
        "Erica a>Apis m 12",
        "Erica a>Osmia é 1.5",
        "Salvia sp. 2>Apis m 3",
        "Salvia sp. 2>Bombus sp. 1 7",
        "Thymus>Bombus sp. 1 2",
    ];

    public static IReadOnlyList<Network> Read(byte[] bytes, ReadOptions options = null) =>
        NetworkFile.Read(new MemoryStream(bytes), "web", options);

    public static Network Read(string text, NetworkKind? kind = null) =>
        Read(Encoding.UTF8.GetBytes(text), new() { Kind = kind }).Single();

    public static IReadOnlyList<Network> ReadAll(string text, ReadOptions options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    /// <summary>The links of the one network in a text, which must raise no warning.</summary>
    public static string[] Plainly(string text, ReadOptions options = null)
    {
        Network network = ReadAll(text, options).Single();
        Assert.Empty(network.Warnings);
        return Described(network);
    }

    public static Network Warned(Network network, params string[] mentions)
    {
        Assert.Contains(network.Warnings, warning => mentions.All(warning.Contains));
        return network;
    }

    public static void Refused(string text, string mention, ReadOptions options = null) =>
        Assert.Contains(mention, Assert.Throws<CoexistException>(() => ReadAll(text, options)).Message);

    public static void Refused(byte[] bytes, string mention) =>
        Assert.Contains(mention, Assert.Throws<CoexistException>(() => Read(bytes)).Message);

    public static string[] Described(Network network) =>
        [
            .. network
                .Links.Select(link =>
                    FormattableString.Invariant(
                        $"{network.Species[link.From]}>{network.Species[link.To]} {link.Weight}"
                    )
                )
                .Order(StringComparer.Ordinal),
        ];
}
