using Coexist.Drafts;
using Coexist.Layouts;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Finds the format of one file's bytes, and reads them as drafts.</summary>
internal sealed class FileContent(ReadOptions options)
{
    private const int DeepestPacking = 4;

    private readonly Allowance allowance = new();

    public List<Draft> Read(byte[] bytes, string path) => Read(bytes, path, depth: 0, isOneOfSeveral: false);

    private List<Draft> Read(byte[] bytes, string path, int depth, bool isOneOfSeveral)
    {
        ReadLimits.Check(depth, DeepestPacking, "layers of packing");
        if (HeldData.Recognises(bytes))
            return HeldData.Read(bytes, options);
        if (Archives.IsGzip(bytes))
            return Read(Archives.Gunzip(bytes, allowance), path, depth + 1, isOneOfSeveral);
        OtherFormats.RefuseBinary(bytes, path);
        if (Workbook.Read(bytes, options.Sheet, allowance) is { } sheets)
            return SheetReader.Read(sheets, options);
        if (Archives.Unpack(bytes, allowance) is { } archive)
            return ReadPacked(archive, depth + 1);

        var remarks = new Remarks();
        string text = TextDecoding.Decode(bytes, options.Encoding, remarks.Notes);
        List<Draft> drafts = ReadText(text, isOneOfSeveral ? FileNames.Stem(path) : "", remarks);
        drafts.ForEach(draft => draft.Remarks.After(remarks));
        return drafts;
    }

    private List<Draft> ReadPacked(List<(string Path, byte[] Bytes)> files, int depth)
    {
        if (files.Count == 0)
            throw new CoexistException("it is an archive without network files. Unpack it to see what it holds.");
        string[] stems = FileNames.DistinctStems([.. files.Select(file => file.Path)]);
        var drafts = new List<Draft>();
        foreach (var ((path, bytes), stem) in files.Zip(stems))
        {
            List<Draft> found = Draft.OrFault(() => Read(bytes, path, depth, isOneOfSeveral: files.Count > 1));
            bool needsName = files.Count > 1 || found.Count == 1;
            Draft.Locate(found, needsName ? stem : null, $"the packed file {Wording.Quote(path)}");
            drafts.AddRange(found);
            ReadLimits.Check(drafts.Count, ReadLimits.Networks, "networks");
        }
        return drafts;
    }

    private List<Draft> ReadText(string text, string name, Remarks remarks)
    {
        OtherFormats.RefuseText(text);
        if (OpenDocument.IsFlat(OtherFormats.Start(text)))
        {
            List<Sheet> sheets = OpenDocument.Read(new StringReader(text.TrimStart()), options.Sheet, allowance);
            return SheetReader.Read(sheets.FindAll(sheet => sheet.Rows.Count > 0), options);
        }
        if (ReadLinks(text) is not { } drafts)
            return SheetReader.Read(DelimitedText.Read(text, options.Separator, remarks.Notes), options, name);
        if (options.Where is not null)
            throw new CoexistException("--where chooses rows of a table, and this file is none. Leave it out.");
        return drafts;
    }

    // The formats that are no tables.
    private List<Draft>? ReadLinks(string text)
    {
        if (Pajek.Recognises(text))
            return Pajek.Read(text, options);
        if (GraphMl.Recognises(text))
            return GraphMl.Read(text, options);
        if (Gml.Recognises(text))
            return Gml.Read(text, options);
        if (WebOfLifeJson.Recognises(text))
            return WebOfLifeJson.Read(text, options);
        return NetworkXEdges.Recognises(text) ? [NetworkXEdges.Read(text, options)] : null;
    }
}
