using System.Reflection;
using System.Text.RegularExpressions;
using Toc.Core.Ir;
using Toc.Core.Languages;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Runtime;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Tooling;

/// <summary>The corpus's listings are held to the guide too; this finds the methods that no case happens to call.</summary>
public partial class LibraryGuideTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly MethodInfo[] Methods =
    [
        .. typeof(Compilation).Assembly.GetTypes()
            .Where(type => type.Namespace?.Split('.') is [.., "Runtime"] or [_, _, _, _, "Library" or "Lowering", ..])
            .Concat([typeof(Math), typeof(MathF)]).SelectMany(type => type.GetMethods(Declared)),
    ];

    private static readonly Type[] CalledByPasses = [typeof(Words), typeof(Casts), typeof(Lanes), typeof(Vectors)];

    private static readonly string[] Sources =
        Directory.GetFiles(Repository.PathOf("src", "Toc.Core", "Languages"), "*", SearchOption.AllDirectories);

    /// <summary>What the libraries declare, Tomo's operators, what the passes call, and what lowering or <c>library.t</c> names.</summary>
    private static IEnumerable<string> Callable =>
    [
        .. LanguageRegistry.All.SelectMany(language => language.LibraryCalls).Select(call => call.Method),
        .. Methods.Where(method => method.IsDefined(typeof(OperatorAttribute))).Select(NameOf),
        .. Methods.Where(method => CalledByPasses.Contains(method.DeclaringType)).Select(NameOf),
        .. Sources.Where(path => NamesMethods().IsMatch(path)).SelectMany(path => Mention().Matches(File.ReadAllText(path)))
            .SelectMany(mention => mention.Groups["owner"].Captures.Select(owner => $"{owner}.{mention.Groups["member"]}"))
            .Intersect(Methods.Select(NameOf)),
    ];

    [Fact]
    public void Every_method_that_a_program_can_call_has_a_sentence()
    {
        string missing = string.Join(' ', Callable.Distinct().Where(method => !InstructionGuide.All.ContainsKey(LibraryGuide.Key(method))));

        Assert.True(missing == "", $"These need a row in their language's NAME-calls.txt: {missing}");
    }

    [Fact]
    public void Every_row_is_of_one_method_that_can_be_called()
    {
        List<string> rows = [.. LanguageRegistry.All.SelectMany(LibraryGuide.WrittenFor).Select(row => row.Key)];

        Assert.Distinct(rows);
        Assert.Equal("", string.Join(' ', rows.Except(Callable.Select(LibraryGuide.Key))));
    }

    [Fact]
    public void No_two_languages_give_their_methods_one_name() => Assert.Empty(
        Methods.GroupBy(NameOf).Where(alike => alike.DistinctBy(method => method.DeclaringType!.Namespace).Count() > 1)
            .Select(alike => alike.Key).Intersect(Callable));

    [Theory]
    [InlineData("toc", "rand ::= #foreign(\"rand\") fn() #C int; main ::= fn() { rand(); }", "C's rand")]
    [InlineData("tomo", "func f(t:Text -> Text) return t.upper()", "The library's Text.upper.")]
    [InlineData("tom", "implementation class A int main Array argv { [[stdio out] nl]; } end;", "Writes a line feed")]
    public void A_call_is_explained_by_its_own_method(string language, string source, string sentence)
    {
        var lines = new IrListing().Ask(new Editing(language, source).Compilation)!.SkipLast(1)
            .SelectMany(stage => stage.Functions!).SelectMany(function => function.Blocks).SelectMany(block => block.Lines);

        Assert.Contains(lines, line => line.Text.Contains("call.library") && InstructionGuide.All[line.Op!].Contains(sentence));
    }

    private static string NameOf(MethodInfo method) => HostMethod.NameOf(method);

    [GeneratedRegex(@"\bLowering\b|\b(Natives\.cs|ForeignCall\.cs|library\.t)$")]
    private static partial Regex NamesMethods();

    /// <summary>One name may serve a choice of owners: <c>isList ? typeof(Lists) : typeof(Tables), nameof(Lists.Share)</c>.</summary>
    [GeneratedRegex(@"(typeof\((?<owner>\w+)\)( : |, ))*(nameof\(|<c>)(?<owner>\w+)(<[\w,]*>)?\.(?<member>\w+)")]
    private static partial Regex Mention();
}
