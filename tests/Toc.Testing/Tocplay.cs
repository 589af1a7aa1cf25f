using System.Diagnostics;

namespace Toc.Testing;

/// <summary>The built <c>tocplay</c> command.</summary>
public static class Tocplay
{
    /// <summary>What <c>TOCPLAY_DLL</c> names (test.sh gives the published build), else the build that matches the tests'.</summary>
    public static string Assembly { get; } = Environment.GetEnvironmentVariable("TOCPLAY_DLL") ?? BuiltAssembly();

    public static ProcessStartInfo Command(params IEnumerable<string> arguments) => Isolated(new("dotnet", [Assembly, .. arguments]));

    /// <summary>Takes out any settings that the person running the tests has exported.</summary>
    public static ProcessStartInfo Isolated(ProcessStartInfo command)
    {
        string[] prefixes = ["Playground__", "ConnectionStrings__", "ASPNETCORE_", "OTEL_"];
        foreach (string name in command.Environment.Keys.ToList())
        {
            if (prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)))
            {
                command.Environment.Remove(name);
            }
        }

        return command;
    }

    /// <summary>Adds settings to the environment. A name without an underscore is short for <c>Playground__NAME</c>.</summary>
    public static ProcessStartInfo With(this ProcessStartInfo command, params IEnumerable<(string Name, string Value)> settings)
    {
        foreach (var (name, value) in settings)
        {
            command.Environment[name.Contains('_', StringComparison.Ordinal) ? name : "Playground__" + name] = value;
        }

        return command;
    }

    private static string BuiltAssembly()
    {
        var framework = new DirectoryInfo(AppContext.BaseDirectory);
        return Repository.PathOf("src/Toc.Web/bin", framework.Parent!.Name, framework.Name, "tocplay.dll");
    }
}
