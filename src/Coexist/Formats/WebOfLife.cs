using System.Net;
using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>Gets networks from a Web of Life server, with a time-out and bounded retries.</summary>
internal sealed class WebOfLife(Uri server, TimeSpan timeout)
{
    public const string Credit =
        "Please credit the source: \"This work has used the Web of Life database (www.web-of-life.es)\", and cite "
        + "each network's own study.";

    private const string Unoriented =
        "The server did not say which species are the plants, hosts or prey, so the web may have been saved the wrong "
        + "way round. If so, read it with --transpose.";

    private const int Attempts = 3;
    private const int PauseInMilliseconds = 400;

    public Network Fetch(string name, CancellationToken cancellation)
    {
        if (name.Length is 0 or > 60 || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-'))
        {
            throw new CoexistException(
                $"{Wording.Quote(name)} is not the name of a network. Names look like M_PL_016."
            );
        }
        return InputBytes.About(name, () => Build(name, cancellation));
    }

    // The name is known to be the database's, so its start is enough, even in a series that the vocabulary lacks.
    private static NetworkKind KindOf(string name) =>
        name switch
        {
            ['F', 'W', ..] => NetworkKind.FoodWeb,
            ['A', '_', ..] => NetworkKind.Antagonistic,
            _ => NetworkKind.Mutualistic,
        };

    private Network Build(string name, CancellationToken cancellation)
    {
        string text = Text($"get_networks.php?network_name={name}", cancellation);
        if (string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)).Take(5)) is "" or "[]" or "null" or "{}")
            throw new CoexistException("the server's reply is empty. Check the name in the database.");
        if (!WebOfLifeJson.Recognises(text))
            throw new CoexistException("the server's reply is not a list of links. Check --server.");

        var options = new ReadOptions { Kind = KindOf(name) };
        List<ReplyRecord> records = WebOfLifeJson.Records(text);
        if (records.DistinctBy(record => record.Network).Count() > 1)
            throw new CoexistException("the server sent several networks. Give the full name of one.");
        List<ReplyRecord>? oriented = Oriented(name, records, cancellation);
        Draft draft = WebOfLifeJson.Drafts(oriented ?? records, options)[0];
        if (oriented is null)
            draft.Remarks.Warn(Unoriented);
        else
            draft.Clue = new("Web of Life lists them as resources") { RowSide = Side.Lower };
        return NetworkBuilder.Build(draft, name, options);
    }

    // Null if the server does not tell which species are the resources.
    private List<ReplyRecord>? Oriented(string name, List<ReplyRecord> records, CancellationToken cancellation)
    {
        try
        {
            string table = Text($"get_species_info.php?network_name={name}", cancellation);
            return SpeciesRoles.Orient(records, table, isFoodWeb: KindOf(name) == NetworkKind.FoodWeb);
        }
        catch (CoexistException)
        {
            return null;
        }
    }

    private string Text(string request, CancellationToken cancellation) =>
        TextDecoding.Decode(Request(new(server, request), cancellation), null, []).Trim();

    private byte[] Request(Uri address, CancellationToken cancellation)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !server.IsLoopback })
        {
            Timeout = timeout,
            MaxResponseContentBufferSize = ReadLimits.Bytes,
        };
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return client.GetByteArrayAsync(address, cancellation).GetAwaiter().GetResult();
            }
            catch (Exception error)
                when (error is HttpRequestException or OperationCanceledException
                    && !cancellation.IsCancellationRequested
                )
            {
                HttpStatusCode? status = (error as HttpRequestException)?.StatusCode;
                string reason = error switch
                {
                    HttpRequestException { StatusCode: { } code } => $"it answered {(int)code}",
                    HttpRequestException => error.Message.TrimEnd('.'),
                    _ => "it did not answer in time",
                };
                if (
                    attempt == Attempts
                    || status is < HttpStatusCode.InternalServerError and not HttpStatusCode.TooManyRequests
                )
                {
                    throw new CoexistException(
                        $"{server.Host} gave no network after {Wording.Count(attempt, "attempt")}: {reason}. "
                            + "Check the name and your connection, or try later.",
                        error
                    );
                }
                cancellation.WaitHandle.WaitOne(PauseInMilliseconds * attempt);
            }
        }
    }
}
