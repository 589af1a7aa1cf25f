using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Lowering;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>Ties the library's declarations to the C# behind them, since nothing checks that at run time.</summary>
public class LibraryTests
{
    private static readonly ClassTable Classes = new(LibraryScope.Shared.Classes);

    private static IEnumerable<MethodSymbol> Methods =>
        Classes.AllClasses.SelectMany(@class => Classes[@class.ClassSide].AllMethods.Concat(Classes[@class.InstanceSide].AllMethods));

    [Fact]
    public void Every_class_and_method_is_documented() =>
        Assert.Empty(
            Classes.AllClasses.Concat<Symbol>(Methods).Where(symbol => symbol.Documentation is null).Select(symbol => symbol.Name));

    [Fact]
    public void No_native_method_assumes_more_of_an_object_than_dispatch_guarantees()
    {
        using var context = Runtime.RunContext.Detached(new Runtime.MemoryConsole());
        using var active = context.Activate();
        var program = new ProgramScope(Classes, new(), new());
        program.MentionedClasses.UnionWith(Classes.AllClasses);
        var directory = new ClassTags(program);
        Assert.All(Methods.Where(method => method.Native is not null), method =>
        {
            IrType[] given = Representation.ParameterTypes(method.Selector), taken = method.Native!.Signature.Parameters;
            Assert.InRange(given.Length - taken.Length, 0, 1);
            Assert.All(
                given[1..].Zip(taken[^(given.Length - 1)..]), pair => Assert.True(!pair.Second.IsReference || pair.First == pair.Second));
            foreach (int tag in given.Length == taken.Length ? directory.Descendants(method.Owner).All : [])
            {
                var receiver = method.Owner.IsClassSide || directory.ClassAt(tag).Tag == tag
                    ? directory.ClassAt(tag)
                    : Objects.Allocate(directory.ClassAt(tag));
                Assert.True(IrType.Of(receiver.GetType()).Fits(taken[0]), $"{method.FullName} cannot take a {receiver.GetType().Name}.");
            }
        });
    }
}
