using System.Runtime.InteropServices;
using System.Text.Json;
using Coexist.Analyses.Options;
using Coexist.Cli.Commands;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Formats;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Worker;

/// <summary>A client's call as a command line, so that it means just what it would in a terminal.</summary>
internal sealed class ClientCall
{
    // Stands on the line for networks that the client holds.
    private const string Placeholder = "data";

    private static readonly CommandDefinition Program = CommandList.Program;

    /// <param name="call">The command, its inputs and its options.</param>
    /// <param name="isRepeat">Whether it was answered before, so that nothing needs saving again.</param>
    public ClientCall(JsonElement call, bool isRepeat)
    {
        string[] words = (call.TextAt("command") ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        CommandDefinition[] path = Program.PathOf(words);
        CommandDefinition command = path[^1];
        RefuseUnknownCommand(words, path);

        JsonElement[] inputs = call.ItemsAt("inputs");
        bool needsNetworks = command.Operands is { AreNetworks: true, Option: null };
        if (needsNetworks && inputs.Length == 0 && words.Length < path.Length)
            throw new UsageException("No network was given. Check the name of the data, and how they were selected.");
        bool arePaths = inputs.All(input => input.At("path") is not null && input.At("name") is null);
        Given = arePaths ? null : Named(inputs, command);
        string[] operands = arePaths ? Array.ConvertAll(inputs, PathOf) : [Placeholder];
        if (command.Operands?.Option is { } lead && operands.Length > 0)
            operands = [lead, .. operands];

        bool isStudy = words.FirstOrDefault() == StudyCommand.Name;
        string[] options = [.. Options(call, path, isRepeat, isStudy)];
        Arguments = [.. words, .. operands, .. options];
    }

    public string[] Arguments { get; }

    public List<InputFile>? Given { get; }

    public bool HoldsData => Given is not null || OptionFiles.AreInUse;

    private static void RefuseUnknownCommand(string[] words, CommandDefinition[] path)
    {
        // The path starts with the program itself.
        string? next = words.ElementAtOrDefault(path.Length - 1);
        bool needsAnother = path[^1].Subcommands.Length > 0;
        if (needsAnother && next is not null && !next.StartsWith('-'))
            throw Misuse.OfCommand(next, path[^1], CommandDefinition.NameOf(path));
    }

    // Standard input carries the requests, and a dash would start an option.
    private static string PathOf(JsonElement input)
    {
        string path = input.TextAt("path") ?? "";
        return path.StartsWith('-') ? $"./{path}" : path;
    }

    private static List<InputFile> Named(JsonElement[] inputs, CommandDefinition command)
    {
        if (command.Operands is not { AreNetworks: true })
            throw new UsageException($"{command.Name} takes no network. {command.Operands?.Help}".TrimEnd());
        List<InputFile> files =
        [
            .. inputs.SelectMany((input, place) => FilesOf(input, place, isAlone: inputs.Length == 1)),
        ];
        if (files.CountBy(file => file.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new UsageException($"Two networks are named {Wording.Quote(twice)}. Give each a name of its own.");
        return files;
    }

    private static List<InputFile> FilesOf(JsonElement input, int place, bool isAlone)
    {
        string? given = input.TextAt("name") is { Length: > 0 } text ? text : null;
        if (input.At("data") is not { } data)
            return OnDisk(PathOf(input), given);

        // The sites of a lone table need nothing before their names.
        string name = given ?? (isAlone ? FileParts.Unnamed : $"{FileParts.Unnamed}_{place + 1}");
        string stem = given is null && isAlone ? FileParts.NoStem : name;
        return [new(name, name) { Held = JsonMarshal.GetRawUtf8Value(data).ToArray(), Stem = stem }];
    }

    private static List<InputFile> OnDisk(string path, string? name)
    {
        List<InputFile> files = new InputFiles([path]).Files;
        if (name is null)
            return files;
        if (!Directory.Exists(path))
            return [new(path, name) { Stem = name }];
        return files.ConvertAll(file => file with { Name = $"{name}/{file.Name}", Stem = $"{name}_{file.Stem}" });
    }

    // A study is repeated from its run folder, which saves its work. Notes are always kept.
    private static IEnumerable<string> Options(JsonElement call, CommandDefinition[] path, bool isRepeat, bool isStudy)
    {
        List<Setting> passedOver = [Invocation.Quiet];
        if (isRepeat)
            passedOver.AddRange(Saver.Report, Saver.NoFigures);
        if (isRepeat && !isStudy)
            passedOver.Add(Saver.Out);
        foreach (JsonElement option in call.ItemsAt("options"))
        {
            string name = option.TextAt("name") ?? "";
            if (passedOver.Any(setting => setting.Name == name))
                continue;
            Setting setting = Array.Find(path[^1].Settings, own => own.Name == name)
                ?? throw Misuse.OfOption($"--{name}", path[^1], CommandDefinition.NameOf(path));
            if (new OptionValue(setting, option).AsText() is { } text)
                yield return $"--{name}={text}";
        }
        if (isRepeat && path[^1].Settings.Contains(Saver.NoFigures))
            yield return $"--{Saver.NoFigures.Name}";
    }
}
