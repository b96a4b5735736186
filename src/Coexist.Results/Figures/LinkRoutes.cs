using System.Numerics;

namespace Coexist.Results.Figures;

/// <summary>
/// The paths of a food web's links. One that would run through a third species bends around it, as it would otherwise
/// pass for two links.
/// </summary>
/// <param name="nodes">All species of the diagram.</param>
/// <param name="scale">The diagram's width, and the height of one level, in the units of type.</param>
internal sealed class LinkRoutes(TrophicNode[] nodes, Vector2 scale)
{
    private const float Clearance = 9;
    private const int Pieces = 15;

    // How far the middle of a link may lie to one side of the straight line, in the order in which they are tried.
    private static readonly float[] Bows = [0, 24, -24, 44, -44];

    public static (double X, double Y)[] Straight(TrophicNode from, TrophicNode to) =>
        [(from.X, from.Level), (to.X, to.Level)];

    /// <summary>
    /// The first path that is clear and inside the diagram, or else the one that comes nearest to it.
    /// </summary>
    public (double X, double Y)[] Between(TrophicNode from, TrophicNode to)
    {
        Vector2[] others = [.. nodes.Except([from, to]).Select(Place)];
        float bottom = nodes.Min(node => Place(node).Y);
        float Room(float bow)
        {
            Vector2[] path = Bowed(from, to, bow);
            if (path.Any(point => point.X < 0 || point.X > scale.X || point.Y < bottom - 1))
                return -1;
            IEnumerable<float> distances = path.Skip(1)
                .Zip(path)
                .SelectMany(_ => others, (piece, other) => Distance(other, piece));
            return distances.Append(Clearance).Min();
        }
        float best = Room(0) >= Clearance ? 0 : Bows.MaxBy(Room);
        if (best == 0)
            return Straight(from, to);
        return [.. Bowed(from, to, best).Select(point => ((double)point.X / scale.X, (double)point.Y / scale.Y))];
    }

    private static float Distance(Vector2 point, (Vector2 From, Vector2 To) piece)
    {
        Vector2 along = piece.To - piece.From;
        float share = Math.Clamp(Vector2.Dot(point - piece.From, along) / along.LengthSquared(), 0, 1);
        return Vector2.Distance(point, piece.From + (share * along));
    }

    private Vector2 Place(TrophicNode node) => new Vector2((float)node.X, (float)node.Level) * scale;

    private Vector2[] Bowed(TrophicNode from, TrophicNode to, float bow)
    {
        Vector2 along = Vector2.Normalize(Place(to) - Place(from));
        var across = new Vector2(along.Y, -along.X);
        Vector2 At(float share) =>
            Vector2.Lerp(Place(from), Place(to), share) + (bow * MathF.Sin(MathF.PI * share) * across);
        return [.. Enumerable.Range(0, Pieces + 1).Select(piece => At((float)piece / Pieces))];
    }
}
