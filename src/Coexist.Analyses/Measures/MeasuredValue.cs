using System.Numerics;
using Coexist.Analyses.Requests;
using Coexist.Generators;
using Coexist.Measures;

namespace Coexist.Analyses.Measures;

/// <summary>A measure's value, and how it compares with a null model if it was tested.</summary>
internal sealed record MeasuredValue(Measure Measure, double? Value, NullTest? Test)
{
    /// <summary>The value of a count, to its last digit.</summary>
    public BigInteger? Exact { get; private init; }

    /// <param name="request">The network and the effort.</param>
    /// <param name="choice">The measures, each with its options.</param>
    /// <param name="known">Values that were found already, by name.</param>
    public static MeasuredValue[] Of(Request request, MeasureChoice choice, IReadOnlyDictionary<string, double?> known)
    {
        DrawnValues[] draws = [];
        if (choice is { Model: { } model, Tested.Length: > 0 })
        {
            var distribution = new NullDistribution(model, request.Network, request.Effort.NullDraws, request.Run);
            draws = distribution.WithCaveats(choice.Tested);
        }

        var observed = new Specimen(request.Network, request.Run);
        MeasuredValue ValueOf(Measure measure)
        {
            double? value = known.TryGetValue(measure.Name, out double? found) ? found : measure.Of(observed);
            int tested = Array.IndexOf(choice.Tested, measure);
            return new(measure, value, tested < 0 ? null : new(measure, value, draws[tested]))
            {
                Exact = value is null ? null : measure.Exact?.Invoke(observed),
            };
        }
        return Array.ConvertAll(choice.Measures, ValueOf);
    }
}
