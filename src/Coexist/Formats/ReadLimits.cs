namespace Coexist;

/// <summary>What a file may hold. Each limit is checked before the memory for it is taken.</summary>
internal static class ReadLimits
{
    public const int Bytes = 256 << 20,
        InflatedBytes = 512 << 20,
        Cells = 30_000_000,
        Species = 20_000,
        Links = 2_000_000,
        Networks = 10_000,
        Nesting = 64;

    public static void Check(long amount, long limit, string unit)
    {
        if (amount > limit)
            throw new CoexistException(
                FormattableString.Invariant(
                    $"it holds more than {limit:N0} {unit}, which is the limit. Check that it is the right file, or split it."
                )
            );
    }
}
