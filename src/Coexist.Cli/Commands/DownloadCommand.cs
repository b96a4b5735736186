using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Formats;

namespace Coexist.Cli.Commands;

/// <summary>`download`.</summary>
internal static class DownloadCommand
{
    private static readonly Setting<Uri> Server = new(
        "server",
        "URL",
        "The Web of Life server.",
        "https://www.web-of-life.es",
        ParseAddress
    );
    private static readonly Setting<double> Timeout = Setting.Number(
        "timeout",
        "The seconds to wait for each of three attempts.",
        "30",
        0.1,
        3600
    );

    public static CommandDefinition Definition =>
        new("download")
        {
            Question = "Save networks from the Web of Life database, by default in the current folder.",
            Example = "M_PL_016",
            Operands = new("NAME", "The networks' names in the database.", Many: true),
            Settings = [Server, Timeout, .. NetworkOutput.Settings],
            Gives = Product.Networks,
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        var database = new WebOfLife(call.Settings.Get(Server), TimeSpan.FromSeconds(call.Settings.Get(Timeout)));
        var output = new NetworkOutput(call, inputs: [], usualFolder: ".");
        int code = output.WriteEach(call.Arguments, name => database.Fetch(name, call.Caller.Cancellation));
        call.Audience.Say(WebOfLife.Credit);
        return code;
    }

    private static Uri ParseAddress(string text)
    {
        Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out Uri? address);
        if (address is not { Scheme: "http" or "https" })
            throw Setting.Wrong("server", "an http or https address", text);
        return address;
    }
}
