namespace Coexist.Results.Saving;

/// <summary>Which of the files that Coexist wrote in a folder earlier do not belong with what is saved now.</summary>
internal enum Outdated
{
    /// <summary>They are all of the same run.</summary>
    Nothing,

    /// <summary>A run's earlier summary, but not its networks' own figures, which are in folders.</summary>
    Summary,

    /// <summary>They are another command's.</summary>
    Everything,
}
