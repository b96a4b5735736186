using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Coexist.Tests;

/// <summary>A temporary folder in which programs are run as a user runs them.</summary>
internal sealed class Workspace : IDisposable
{
    public static readonly string Program = Path.Combine(
        AppContext.BaseDirectory,
        OperatingSystem.IsWindows() ? "Coexist.Cli.exe" : "Coexist.Cli"
    );
    public static readonly string Meadow = Example("meadow.csv");

    public string Folder { get; } = Directory.CreateTempSubdirectory("cx").FullName;

    public Dictionary<string, string> Variables { get; } = new() { ["COEXIST"] = Program };

    public string this[string name] => Path.Combine(Folder, name);

    public static string Example(string name) => Path.Combine(Shared.Repository, "examples", name);

    /// <summary>The path of a program that a test needs; the test is skipped without it.</summary>
    public static string Needed(string program)
    {
        string found = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{program} is not installed.");
        return found;
    }

    public static void Until(Func<bool> holds)
    {
        for (var clock = Stopwatch.StartNew(); !holds(); Thread.Sleep(30))
            Assert.True(clock.Elapsed.TotalSeconds < 240, "What the test waits for did not happen.");
    }

    /// <summary>A program that passes a probe, such as loading a package; the test is skipped without it.</summary>
    public string Needed(string program, params string[] probe)
    {
        Assert.SkipUnless(Call(Needed(program), probe).Code == 0, $"{program} lacks what this needs: {probe[^1]}");
        return program;
    }

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllText(this[name], text);
        return name;
    }

    public Finished Run(params string[] arguments) => Call(Program, arguments);

    public JsonElement Record(params string[] arguments) => Run([.. arguments, "--format", "json"]).Records.Single();

    /// <summary>A shell script, in which $COEXIST is the program.</summary>
    public Finished Shell(string script, params string[] arguments) =>
        Call(Needed("bash"), ["-c", script, "bash", .. arguments]);

    public Finished Call(string program, params string[] arguments)
    {
        using Process process = Start(program, arguments);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, errors.Result);
    }

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    /// <summary>The name and text of each table at the top of a folder.</summary>
    public string[] Tables(string folder) =>
        [
            .. Directory
                .GetFiles(this[folder], "*.csv")
                .Order(StringComparer.Ordinal)
                .Select(path => Path.GetFileName(path) + File.ReadAllText(path)),
        ];

    public void Dispose() => Directory.Delete(Folder, true);
}
