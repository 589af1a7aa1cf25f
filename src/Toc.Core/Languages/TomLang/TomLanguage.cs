using Toc.Core.Formatting;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Help;
using Toc.Core.Languages.TomLang.Binding.Traps;
using Toc.Core.Languages.TomLang.Formatting;
using Toc.Core.Languages.TomLang.Inspection;
using Toc.Core.Languages.TomLang.Lowering;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang;

internal sealed class TomLanguage : ILanguage
{
    public string Name => "tom";

    public string Extension => ".t";

    public IEnumerable<string> Keywords => SyntaxFacts.Keywords.Keys;

    public Formatter Formatter => new TomFormatter();

    public IEnumerable<LibraryCall> LibraryCalls =>
        from side in LibraryScope.Shared.Classes.EverySide
        from method in LibraryScope.Shared.Classes[side].AllMethods
        where method.Native is not null
        select new LibraryCall(method.Native!.Name, $"method {method.Selector.Name}", method.Documentation);

    public string SimpleProgram => """
        implementation class Main: stdio
        int twice int n { = 2 * n; }
        int main Array argv
        {
          int i;
          for (i = 1; i <= 3; i++) if (i > 1) [[out print ("ready ", [self twice i])] nl];
        }
        end;
        """;

    public string WarmUpProgram => """
        implementation class Counter: State, stdio { const LIMIT = 1 + 2; }
        int main Array argv
        {
          MutableObjectArray all = [MutableObjectArray with ("one", [Counter new])];
          MutableIntArray squares = [MutableIntArray new];
          MutableDictionary names = [MutableDictionary new];
          Counter counter = all[1];
          int i, low, high;
          for (i = 0; i < LIMIT && i != 7; i++) squares[i] = [counter add i * i];
          while (i > 0) if (--i % 2 == 0) (low, high) = (high, i) else continue;
          names["pi"] = [[MutableByteString new] print 3.14d];
          catch (self)
            bind ((error, { [self throw void]; nil }))
              unwind ([out nl]) [out print (all, squares, names, ' ', i > 0 ? 1.5 : 2.5, TRUE)];
        }
        end;

        implementation instance Counter { public int total; }
        id (self) init { [super init]; }
        int add int amount times: int n = 1 pre n > 0 { = total += amount * n; }
        OutputStream write OutputStream s { return [s print total]; }
        end;
        """;

    public bool HasImports => false;

    public IEnumerable<SourceFile> PartsAmong(IReadOnlyList<SourceFile> program, IReadOnlyList<SourceFile> offered) =>
        ProgramParts.Among(program, offered);

    public IEnumerable<Heading> Outline(SyntaxNode root) => Outliner.Of(root);

    public ProgramLowering Analyze(CompilationContext context)
    {
        var sources = context.Files.Where(file => file == context.Entry || file.Name.EndsWith(Extension, StringComparison.Ordinal));
        List<FileSyntax> files =
            [.. sources.OrderBy(file => file.Name, StringComparer.Ordinal).Select(file => context.Add(Parser.Parse(file)))];
        var library = LibraryScope.Shared;
        var scope = new ProgramScope(new(library.Classes), context.Findings, context.Index, context.Deadline)
        {
            Globals = library.Globals,
        };
        var program = new ProgramBinder(scope).BindProgram(files, context.Entry, context.Damage);
        var checkedFiles = context.Trees.ConvertAll(context.Index.Of);
        checkedFiles.ForEach(file => new TrapFinder(file, scope).Check());
        new ClassVariableTraps(scope).Check(checkedFiles);
        return () =>
        {
            var lowerer = new Lowerer(context, program);
            context.ValuesIn = engine => new TomReader(lowerer, context.Module, engine);
            return lowerer.Lower();
        };
    }
}
