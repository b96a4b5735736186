using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Coexist.Tests;

public class DownloadCommandTests : WorkspaceTests
{
    private const string Reply = """
        [{"network_name":"M_PL_900","species1":"Erica","species2":"Apis","connection_strength":"2.5"},
         {"network_name":"M_PL_900","species1":"Salvia","species2":"Apis","connection_strength":""}]
        """;

    [Fact]
    public void A_web_is_saved_after_a_retry_with_the_databases_credit()
    {
        var (finished, requests) = Download((503, ""), (200, Reply), (404, ""));
        Assert.Contains("Web of Life database", finished.Succeeded().Errors);
        Assert.Equal(
            ["/get_networks.php", "/get_networks.php", "/get_species_info.php"],
            requests.Select(request => request.Replace("?network_name=M_PL_900", ""))
        );
        Assert.Matches("warning: M_PL_900: .*--transpose", finished.Errors);
        Assert.Equal(3.5, Here.Record("describe", "M_PL_900.csv").Number("total_weight"));
    }

    [Theory, InlineData(1, 0, "Erica>Apis 2.5"), InlineData(0, 1, "Apis>Erica 2.5")]
    public void The_species_that_the_server_calls_resources_go_in_the_rows(int first, int second, string link)
    {
        string species =
            "\"network_name\",\"species\",\"role\",\"is.resource\"\n"
            + $"M_PL_900,Erica,a,{first}\nM_PL_900,Apis,b,{second}\nM_PL_900,Salvia,a,{first}\n";
        var (finished, _) = Download((200, Reply), (200, species));
        Assert.DoesNotContain("warning", finished.Succeeded().Errors);
        Assert.Contains(link, ReadingCases.Described(NetworkFile.ReadBipartite(Here["M_PL_900.csv"])));
    }

    [
        Theory,
        InlineData(200, "[ ]", "empty", 1),
        InlineData(200, "<html>", "not a list", 1),
        InlineData(404, "", "404", 1),
        InlineData(500, "", "3 attempts", 3),
        InlineData(0, "", "in time", 3)
    ]
    public void A_bad_reply_is_an_error_after_bounded_retries_and_writes_nothing(
        int status,
        string body,
        string mention,
        int attempts
    )
    {
        var (finished, requests) = Download((status, body));
        finished.Refused(1, "M_PL_900", mention);
        Assert.Equal(attempts, requests.Count);
        Assert.Empty(Directory.GetFileSystemEntries(Here.Folder));
    }

    [Theory]
    [InlineData("A_PP_001", NetworkKind.Antagonistic)]
    [InlineData("FW1", NetworkKind.FoodWeb)]
    [InlineData("M_XY_001", NetworkKind.Mutualistic)]
    public void The_start_of_any_name_gives_the_kind(string name, NetworkKind kind)
    {
        var (finished, _) = Download(name, "graphml", (200, Reply.Replace("M_PL_900", name)), (404, ""));
        finished.Succeeded();
        Assert.Equal(kind, NetworkFile.Read(Here[$"{name}.graphml"]).Single().Kind);
    }

    private (Finished, List<string>) Download(params (int Status, string Body)[] replies) =>
        Download("M_PL_900", null, replies);

    // Serves the replies in turn on loopback, and then the last again. Status 0 never answers.
    private (Finished, List<string>) Download(string name, string format, params (int Status, string Body)[] replies)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var requests = new List<string>();
        var clients = new List<TcpClient>();
        _ = Task.Run(async () =>
        {
            while (true)
            {
                clients.Add(await listener.AcceptTcpClientAsync());
                var reader = new StreamReader(clients[^1].GetStream());
                requests.Add((await reader.ReadLineAsync()).Split(' ')[1]);
                while (await reader.ReadLineAsync() is { Length: > 0 }) { }
                var (status, body) = replies[Math.Min(requests.Count, replies.Length) - 1];
                if (status > 0)
                {
                    await clients[^1]
                        .GetStream()
                        .WriteAsync(
                            Encoding.UTF8.GetBytes(
                                $"HTTP/1.1 {status} X\r\nContent-Length: {body.Length}\r\nConnection: "
                                    + $"close\r\n\r\n{body}"
                            )
                        );
                }
            }
        });
        string[] server =
        [
            "--server",
            $"http://{listener.LocalEndpoint}",
            "--timeout",
            replies[0].Status == 0 ? "2" : "60",
        ];
        string[] to = format is null ? [] : ["--to", format];
        Finished finished = Here.Run(["download", name, .. server, .. to]);
        clients.ForEach(client => client.Dispose());
        return (finished, requests);
    }
}
