namespace Coexist.Numerics;

/// <summary>
/// The shape of sparse matrices M. Of a square one, both parts are M itself. Of M = [0 A; B 0], they are B and A, and
/// vectors have an entry for each row of A only.
/// </summary>
/// <param name="Outward">The part that acts on a vector.</param>
/// <param name="Back">The part that acts on that product.</param>
internal sealed record SparseShape(SparsePattern Outward, SparsePattern Back)
{
    public bool HasTwoSides => Outward != Back;

    public int Size => Back.Rows;
}
