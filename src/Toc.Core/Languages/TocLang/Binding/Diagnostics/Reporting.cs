using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding.Diagnostics;

/// <summary>What the binder's diagnostics share.</summary>
internal static class Reporting
{
    /// <summary>Reports an error, and gives the node that stands for the faulty code from then on.</summary>
    public static BoundError Fail(this DiagnosticBag bag, Span span, string code, Advice message, params RelatedLocation[] related)
    {
        bag.Error(span, code, message, related);
        return new(span);
    }

    public static RelatedLocation DeclaredAt(Span name) => new(name, "It is declared here.");

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>How a sentence names what has a type: after "this is", say.</summary>
    public static string Describe(TocType type) => type switch
    {
        { IsFlexible: true } => type.IsFloat ? "a float literal" : "an integer literal",
        _ when type == TocType.Void => "something with no value",
        _ when type == TocType.Type => "a type",
        _ when type == TocType.Namespace => "a namespace",
        _ when type == TocType.Template => "a template",
        _ => type.ToString(),
    };
}
