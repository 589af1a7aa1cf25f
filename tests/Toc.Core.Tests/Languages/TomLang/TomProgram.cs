using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>Runs small TOM programs: a script, and optionally a second file of classes.</summary>
internal static class TomProgram
{
    public static Outcome Run(string script, string classes = "", CompileOptions? options = null) =>
        Outcome.Of(Core.Languages.LanguageRegistry.Find("tom")!, [new("main.t", script), new("other.t", classes)], options, "", []);

    /// <summary>What a program that must succeed prints, without the last line feed.</summary>
    public static string Output(string script, string classes = "", CompileOptions? options = null)
    {
        var outcome = Run(script, classes, options);
        Assert.True(outcome.Status == Status.Ok, string.Join('\n', outcome.Errors.Select(error => $"{error.Span}: {error.Message}")));
        return outcome.Stdout.TrimEnd('\n');
    }

    /// <summary>A script that gives the name of the condition that some code raises.</summary>
    public static string Raised(string code) =>
        $$"""[[out print catch (self) bind ((condition, { [self throw [condition conditionClass]]; nil })) { {{code}}; "nothing" }] nl];""";
}
