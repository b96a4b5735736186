using System.Xml;

namespace Coexist.Sheets;

/// <summary>Walks XML without following entities or anything else outside it, to a bounded depth.</summary>
internal static class SafeXml
{
    public static IEnumerable<XmlReader> Nodes(TextReader text)
    {
        using var reader = XmlReader.Create(
            text,
            new()
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                CloseInput = true,
                IgnoreComments = true,
            }
        );
        while (reader.Read())
        {
            ReadLimits.Check(reader.Depth, ReadLimits.Nesting, "levels of nesting");
            yield return reader;
        }
    }
}
