namespace Coexist.Formats;

/// <summary>One network of a file, or why it cannot be had. An empty site or a faulty sheet costs no other.</summary>
/// <param name="Name">The file's name without its ending, plus the site or sheet where the file holds several.</param>
/// <param name="Network">The network; null if there is a fault.</param>
/// <param name="Fault">What is wrong, with its place.</param>
internal sealed record FilePart(string Name, Network? Network, CoexistException? Fault = null)
{
    public Network Get() => Network ?? throw Fault!;
}
