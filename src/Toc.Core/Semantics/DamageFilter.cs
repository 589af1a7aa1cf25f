using Toc.Core.Syntax;

namespace Toc.Core.Semantics;

/// <summary>Tells what is wrong with a program from what merely follows from its syntax errors, in any language.</summary>
/// <param name="trees">Grows as files are parsed.</param>
internal sealed class DamageFilter(List<SyntaxTree> trees)
{
    /// <summary>Whether any file so far has a syntax error.</summary>
    public bool Exists => trees.Exists(tree => tree.Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error));

    public SyntaxTree? TreeOf(Span code) => trees.Find(tree => tree.File == code.File);

    /// <summary>Whether some code has damage in it, so that it cannot be run or judged as a whole.</summary>
    public bool Overlaps(Span code) => TreeOf(code)?.Damage.Overlaps(code) == true;

    /// <summary>Whether a binder's finding is in damaged code, or misses a name that damaged code may have declared.</summary>
    public bool Explains(Diagnostic finding) => TreeOf(finding.Span)?.Damage.Covers(finding.Span) == true
        || (finding.Code == "undeclared-name" && trees.Exists(tree => tree.Damage.Names.Contains(finding.Span.Text)));
}
