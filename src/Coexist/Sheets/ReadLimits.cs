namespace Coexist.Sheets;

/// <summary>What a file may hold. Each limit is checked before the memory for it is taken.</summary>
internal static class ReadLimits
{
    public const int Bytes = 256 << 20;
    public const int InflatedBytes = 512 << 20;
    public const int Cells = 30_000_000;
    public const int Species = 20_000;
    public const int Links = 2_000_000;
    public const int Networks = 10_000;
    public const int Nesting = 64;

    public static void Check(long amount, long limit, string unit)
    {
        if (amount > limit)
        {
            throw new CoexistException(
                $"it holds more than {Wording.Grouped(limit)} {unit}, which is the limit. "
                    + "Check that it is the right file, or split it."
            );
        }
    }
}
