using Coexist.Results.Names;

namespace Coexist.Results.Report;

/// <summary>A species that a report's reader can choose, with the numbers of those that then light up.</summary>
/// <param name="Number">Its number in the cast.</param>
/// <param name="Species">The species.</param>
/// <param name="Partners">Those that it is linked with.</param>
/// <param name="Dependants">Those that its loss would take with it; null for an interaction matrix.</param>
internal sealed record SpeciesChoice(int Number, SpeciesKey Species, int[] Partners, int[]? Dependants)
{
    /// <summary>How many species of its guild have its name. Their partners and dependants are pooled.</summary>
    public required int Namesakes { get; init; }

    public static SpeciesChoice[] Of(Network network, Cast cast)
    {
        int[] numbers = [.. network.Species.Select((_, i) => cast.NumberOf(SpeciesKey.Of(network, i)) ?? 0)];
        ILookup<int, int> partners = network
            .Links.Where(link => link.From != link.To)
            .SelectMany(link => new[] { (link.From, link.To), (From: link.To, To: link.From) })
            .ToLookup(pair => pair.From, pair => pair.To);
        int[][]? dependants = network is Community ? null : Coexist.Extinctions.Dependants.Of(network);

        SpeciesChoice Choice(IGrouping<int, int> same)
        {
            int[] Pooled(Func<int, IEnumerable<int>> related) =>
                [.. same.SelectMany(related).Select(species => numbers[species]).Distinct()];
            int[]? lost = dependants is null ? null : Pooled(species => dependants[species]);
            return new(same.Key, cast.Species[same.Key], Pooled(species => partners[species]), lost)
            {
                Namesakes = same.Count(),
            };
        }
        return
        [
            .. Enumerable
                .Range(0, numbers.Length)
                .GroupBy(species => numbers[species])
                .Select(Choice)
                .OrderBy(choice => choice.Species.Name, StringComparer.OrdinalIgnoreCase),
        ];
    }
}
