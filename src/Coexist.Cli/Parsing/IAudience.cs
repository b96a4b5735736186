using Coexist.Cli.Terminal;
using Coexist.Results.Model;

namespace Coexist.Cli.Parsing;

/// <summary>Whom a command speaks to: a terminal, or an R or Python session.</summary>
internal interface IAudience
{
    /// <summary>Tells of a failure that does not stop the rest.</summary>
    void Error(string message);

    void Warning(string message);

    void Note(string message);

    /// <summary>Tells what must be seen even under --quiet.</summary>
    void Say(string message);

    /// <summary>Where the work reports how far it is. A quiet command tells only its forecasts of a long wait.</summary>
    IProgress<WorkProgress> StartProgress(Forecasts forecasts, bool isQuiet);

    /// <summary>Where a command's own text goes.</summary>
    TextWriter OpenOutput();
}

/// <summary>An audience that takes a command's values as they are, and needs no view of them.</summary>
internal interface IValueTaker : IAudience
{
    /// <summary>Learns which files an output is about to be made of.</summary>
    void TakeSources(IEnumerable<string> paths);

    void Take(Output output);

    void Take(Network network);

    void Take(Table table);
}
