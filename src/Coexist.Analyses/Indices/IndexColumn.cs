using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>The declaration of a column of indices, with the way to get its cell from one row's typed values.</summary>
internal sealed record IndexColumn<T>(string Name, Func<T, object?> Cell) : Field(Name);
