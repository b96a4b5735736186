namespace Coexist;

/// <summary>What a network's links mean.</summary>
public enum NetworkKind
{
    /// <summary>Two guilds that benefit each other, such as plants (rows) and pollinators (columns).</summary>
    Mutualistic,

    /// <summary>Two guilds of which the columns exploit the rows, such as hosts and parasites.</summary>
    Antagonistic,

    /// <summary>One set of species, in which the column eats the row.</summary>
    FoodWeb,

    /// <summary>The matrix B of dx/dt = x ∘ (r − Bx).</summary>
    InteractionMatrix,
}
