using System.Runtime.CompilerServices;

namespace Toc.Core.Syntax;

/// <summary>Keeps recursion over a program from overflowing the stack, which .NET does not survive.</summary>
internal sealed class NestingGuard(DiagnosticBag diagnostics)
{
    public const int MaxDepth = 500;

    private int _depth;

    /// <summary>
    /// For recursion that nesting does not bound, such as binding a chain of 10,000 additions: stops the compilation with
    /// a diagnostic when the stack is nearly full.
    /// </summary>
    public static void EnsureStack(DiagnosticBag diagnostics, Span span)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            diagnostics.TooComplex(span);
            throw new CompilationStoppedException(Status.CompileError);
        }
    }

    /// <summary>Enters one level of brackets or blocks: <c>using var level = Nesting.Enter(span);</c></summary>
    public Level Enter(Span span)
    {
        EnsureStack(diagnostics, span);
        if (_depth == MaxDepth)
        {
            diagnostics.NestedTooDeeply(span, MaxDepth);
            throw new CompilationStoppedException(Status.CompileError);
        }

        _depth++;
        return new(this);
    }

    public readonly struct Level(NestingGuard guard) : IDisposable
    {
        public void Dispose() => guard._depth--;
    }
}
