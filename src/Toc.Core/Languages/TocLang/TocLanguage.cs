using Toc.Core.Formatting;
using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Original;
using Toc.Core.Languages.TocLang.Formatting;
using Toc.Core.Languages.TocLang.Inspection;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Lowering;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang;

/// <summary>toc: C's machine model, with types as values and any function runnable while compiling.</summary>
internal sealed class TocLanguage : ILanguage
{
    public string Name => "toc";

    public string Extension => ".toc";

    public IEnumerable<string> Keywords => SyntaxFacts.Keywords.Concat(SyntaxFacts.Directives);

    public Formatter Formatter => new TocFormatter();

    public IEnumerable<LibraryCall> LibraryCalls =>
        ForeignFunctions.All.Select(function => new LibraryCall(HostMethod.NameOf(function.Method), function.Name, null));

    public string SimpleProgram => """
        #include "std/io.toc";
        twice ::= fn(n : int) int { return 2 * n; }
        main ::= fn() {
            for i := 1..3 { if i > 1 { puti(twice(i)); } }
            puts("ready");
        }
        """;

    public string WarmUpProgram => """
        #include "std/io.toc";
        #include "std/mem.toc";
        Pair ::= struct(t :: Type) { lo, hi : t; }
        calls := 0;
        sorted ::= fn(t ::=, a, b : t) use p : Pair(t) {
            lo, hi = a, b;
            if a > b && !(a == 0) { lo = b; hi = a; } elif a == b { return; }
        }
        fact ::= fn(n : int) r := 1 { for i := 2..n { r *= i; } }
        halves ::= fn(n : int, scale := 1.5) (int, float) { return n / 2, (n as float) * scale; }
        main ::= fn() {
            BIG ::= fact(5);
            ENDS ::= sorted(9, 4);
            row := news(int, 4);
            defer dels(row);
            grid : [3]int;
            for cell, i := &grid { *cell = i % 2; }
            while calls < row.len { row[calls] = grid[1:][0]; calls += 1; }
            whole, part := halves(sorted(BIG, ENDS.lo).hi);
            format := "%d\n";
            printf(&format[0], whole);
            puti(row[2]);
            putf(part);
            puts("ready");
        }
        """;

    public IEnumerable<Heading> Outline(SyntaxNode root) => Outliner.Of(root);

    public ProgramLowering Analyze(CompilationContext context)
    {
        Lowerer lowerer = new(context.Module, context.Diagnostics) { IsDebugged = context.IsDebugged };
        context.ValuesIn = engine => new TocReader(lowerer, context.Module, engine);
        var prepare = Binder.BindProgram(context, lowerer);
        return () => lowerer.LowerProgram(prepare());
    }

    public IEnumerable<Diagnostic> NotesOnOriginal(CheckedFile file, bool isEntry) => OriginalNotes.Of(file, isEntry);
}
