namespace Coexist.Results.Model;

internal sealed record Column(string Name, string Meaning);
