using Coexist.Formats;

namespace Coexist.Cli;

/// <summary>`download`.</summary>
internal static class DownloadCommand
{
    private static readonly Setting<Uri> Server = new(
        "server",
        "URL",
        "The Web of Life server.",
        "https://www.web-of-life.es",
        text =>
            Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out Uri? address)
            && address.Scheme is "http" or "https"
                ? address
                : throw Setting.Wrong("server", "an http or https address", text)
    );

    private static readonly Setting<double> Timeout = Setting.Number(
        "timeout",
        "The seconds to wait for each of three attempts.",
        "30",
        0.1,
        3600
    );

    public static CommandDefinition Definition =>
        new(
            "download",
            "Save networks from the Web of Life database, by default in the current folder.",
            "M_PL_016",
            new("NAME", "The networks' names in the database.", Many: true),
            [Server, Timeout, .. NetworkOutput.Settings],
            call =>
            {
                var database = new WebOfLife(
                    call.Settings.Get(Server),
                    TimeSpan.FromSeconds(call.Settings.Get(Timeout))
                );
                int code = NetworkOutput.WriteEach(
                    call,
                    call.Arguments,
                    name => [database.Fetch(name, call.Cancellation)],
                    [],
                    "."
                );
                Messages.Say(WebOfLife.Credit);
                return code;
            }
        );
}
