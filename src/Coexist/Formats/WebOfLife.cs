using System.Net;

namespace Coexist.Formats;

/// <summary>Gets networks from a Web of Life server, with a time-out and bounded retries.</summary>
internal sealed class WebOfLife(Uri server, TimeSpan timeout)
{
    public const string Credit =
        "Please credit the source: \"This work has used the Web of Life database (www.web-of-life.es)\", and cite "
        + "each network's own study.";

    private const int Attempts = 3;

    public Network Fetch(string name, CancellationToken cancellation)
    {
        if (name.Length is 0 or > 60 || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-'))
        {
            throw new CoexistException(
                $"{Wording.Quote(name)} is not the name of a network. Names look like M_PL_016."
            );
        }
        byte[] reply = NetworkFile.About(name, () =>
            Request(new(server, $"get_networks.php?network_name={name}"), cancellation)
        );
        string text = NetworkFile.About(name, () => TextDecoding.Decode(reply, null, [])).Trim();
        if (string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)).Take(5)) is "" or "[]" or "null" or "{}")
            throw new CoexistException($"{name}: the server's reply is empty. Check the name in the database.");
        if (!WebOfLifeJson.Recognises(text))
            throw new CoexistException($"{name}: the server's reply is not a list of links. Check --server.");
        NetworkKind kind =
            name.StartsWith("FW", StringComparison.Ordinal) ? NetworkKind.FoodWeb
            : name.StartsWith("A_", StringComparison.Ordinal) ? NetworkKind.Antagonistic
            : NetworkKind.Mutualistic;
        return NetworkFile.Parse(reply, name, new() { Kind = kind }) is [var only]
            ? only
            : throw new CoexistException($"{name}: the server sent several networks. Give the full name of one.");
    }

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
                string reason =
                    status is { } code ? $"it answered {(int)code}"
                    : error is HttpRequestException ? error.Message.TrimEnd('.')
                    : "it did not answer in time";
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
                cancellation.WaitHandle.WaitOne(400 * attempt);
            }
        }
    }
}
