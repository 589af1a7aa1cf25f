using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>
/// Stands between the binder and the compilation's diagnostics. It drops what merely follows from a syntax error and what
/// <c>#no_warn</c> silences, and tells for anything inside a template which calls led there.
/// </summary>
internal sealed class DiagnosticRelay(DiagnosticBag destination)
{
    private const int MostCallers = 8;

    private readonly Dictionary<SourceFile, SyntaxTree<FileSyntax>> _files = [];

    /// <summary>The pending diagnostics that arose in each instance, inner instances first.</summary>
    private readonly List<(int Start, int End, Instantiation Instantiation)> _instances = [];

    private int _relayed;

    public DiagnosticBag Pending { get; } = new();

    public void Register(SyntaxTree<FileSyntax> tree) => _files[tree.File] = tree;

    /// <summary>Attributes what is reported until the result is disposed.</summary>
    public Attribution Within(Instantiation? instantiation) => new(this, Pending.Items.Count, instantiation);

    /// <summary>Whether some code has a syntax error in it, or is part of a statement that has.</summary>
    public bool IsDamaged(Span span) => DamageIn(span)?.Overlaps(span) == true;

    public void Flush()
    {
        for (; _relayed < Pending.Items.Count; _relayed++)
        {
            var diagnostic = Pending.Items[_relayed];
            if (!IsConsequence(diagnostic) && !IsSilenced(diagnostic))
            {
                destination.Add(WithCallers(diagnostic, _relayed));
            }
        }
    }

    private static bool Contains(Span outer, Span inner) =>
        outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End;

    private Damage? DamageIn(Span span) => span.File is { } file ? _files.GetValueOrDefault(file)?.Damage : null;

    private bool IsConsequence(Diagnostic diagnostic) =>
        DamageIn(diagnostic.Span)?.Covers(diagnostic.Span) == true
        || (diagnostic.Code == "undeclared-name" && _files.Values.Any(file => file.Damage.Names.Contains(diagnostic.Span.Text)));

    private bool IsSilenced(Diagnostic diagnostic) =>
        diagnostic is { Severity: Severity.Warning, Span: { File: { } file } span }
        && (!_files.TryGetValue(file, out var tree) || tree.Root.QuietLines.Any(line => span.Line <= line && line <= span.AtEnd.Line));

    private Diagnostic WithCallers(Diagnostic diagnostic, int index)
    {
        List<RelatedLocation> callers = [];
        var place = diagnostic.Span;
        foreach (var (start, end, instance) in _instances)
        {
            if (index < start || index >= end || !Contains(instance.Template, place))
            {
                continue;
            }

            if (!diagnostic.Span.IsInUserCode)
            {
                // The library's source is not on show, so its errors are the call's.
                string prefix = instance.Call.IsInUserCode ? $"In '{instance.Name}': " : "";
                diagnostic = diagnostic with { Span = instance.Call, Message = prefix + diagnostic.Message };
            }
            else if (callers.Count < MostCallers)
            {
                callers.Add(new(instance.Call, $"In '{instance.Name}', which is asked for here."));
            }

            place = instance.Call;
        }

        return diagnostic with { Related = [.. diagnostic.Related.Concat(callers).Where(related => related.Span.IsInUserCode).Distinct()] };
    }

    public readonly struct Attribution(DiagnosticRelay relay, int start, Instantiation? instantiation) : IDisposable
    {
        public void Dispose()
        {
            if (instantiation is not null && relay.Pending.Items.Count > start)
            {
                relay._instances.Add((start, relay.Pending.Items.Count, instantiation));
            }
        }
    }
}
