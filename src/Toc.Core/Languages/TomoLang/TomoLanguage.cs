using Toc.Core.Formatting;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding;
using Toc.Core.Languages.TomoLang.Binding.Help;
using Toc.Core.Languages.TomoLang.Binding.Original;
using Toc.Core.Languages.TomoLang.Formatting;
using Toc.Core.Languages.TomoLang.Inspection;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Modules;
using Toc.Core.Languages.TomoLang.Lowering;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang;

internal sealed class TomoLanguage : ILanguage
{
    public string Name => "tomo";

    public string Extension => ".tm";

    public IEnumerable<string> Keywords => SyntaxFacts.Words;

    public Formatter Formatter => new TomoFormatter();

    public IEnumerable<LibraryCall> LibraryCalls =>
        Builtins.Owners.SelectMany(owner => Builtins.MembersOf(owner).Concat(Builtins.ConversionsTo(owner)))
            .Concat(StandardModule.All.SelectMany(module => module.Primitives))
            .Select(builtin => new LibraryCall(HostMethod.NameOf(builtin.Method), builtin.Title, builtin.Description));

    public string SimpleProgram => """
        func twice(n:Int -> Int)
            return 2 * n

        func main(name="ready")
            total := 0
            for n in [1, 2, 3]
                if n > 1
                    total += twice(n)
            say("$name $total")
        """;

    public string WarmUpProgram => """
        enum Coin(Penny, Token(worth:Int))

        struct Purse(owner:Text, coins:[Coin]=[])
            func total(p:Purse -> Int)
                sum := 0
                for c in p.coins
                    when c is Penny then sum += 1
                    is Token(w) then sum += w
                return sum

        func main(owner="Ada")
            purse := Purse(owner, [Penny, Token(25)])
            say("$(purse.owner.upper()) has $(purse.total())")
            counts := @{"a": 1; default=0}
            squares := @[n * n for n in (1).to(4) if n mod 2 == 0]
            half := func(x:Num) x / 2
            while squares.length < 3
                squares.insert((+: squares) or 0)
                counts["b"] += 1
            if first := squares[1]
                assert first > 0 and half(1.5) < 1
            >> counts
        """;

    public IEnumerable<Heading> Outline(SyntaxNode root) => Outliner.Of(root);

    public ProgramLowering Analyze(CompilationContext context)
    {
        var lowerer = new Lowerer(new ProgramBinder(context).Bind(), context);
        context.ValuesIn = engine => new TomoReader(lowerer, context.Module, engine);
        return lowerer.Lower;
    }

    public IEnumerable<Diagnostic> NotesOnOriginal(CheckedFile file, bool isEntry) => OriginalNotes.Of(file);
}
