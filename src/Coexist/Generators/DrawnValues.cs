namespace Coexist.Generators;

/// <summary>One measure on the draws of a null model, with what may qualify a comparison.</summary>
/// <param name="Values">Its values on those draws for which it is defined.</param>
/// <param name="Caveat">The measure's caveat, if it has one that the observed web is free of.</param>
/// <param name="DrawsWithCaveat">The draws for which that holds.</param>
/// <param name="SeedSpread">The standard deviation of the observed web's own value from seed to seed.</param>
internal sealed record DrawnValues(double[] Values, string? Caveat, int DrawsWithCaveat, double SeedSpread);
