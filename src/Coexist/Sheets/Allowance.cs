namespace Coexist.Sheets;

/// <summary>What one file may still take. Its sheets, and the files packed in it, share the limits.</summary>
internal sealed class Allowance
{
    private long unpackedBytes;
    private long cells;

    public void Unpack(long bytes)
    {
        unpackedBytes += Math.Clamp(bytes, 0, int.MaxValue);
        ReadLimits.Check(unpackedBytes, ReadLimits.InflatedBytes, "bytes once unpacked");
    }

    public void TakeCells(long count)
    {
        cells += Math.Min(count, int.MaxValue);
        ReadLimits.Check(cells, ReadLimits.Cells, "cells");
    }
}
