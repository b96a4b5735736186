namespace Coexist.Analyses;

/// <summary>A view of a result as text.</summary>
public enum ResultFormat
{
    /// <summary>For reading, as the terminal shows it.</summary>
    Text,

    /// <summary>An array of records, each with its tables and notes.</summary>
    Json,

    /// <summary>A line for each record.</summary>
    Csv,

    /// <summary>The report: one page that works offline.</summary>
    Html,
}
