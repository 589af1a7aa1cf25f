using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomLang.Binding.Help;

/// <summary>Finds the methods that one message could reach, whose name parts therefore have to stay alike.</summary>
/// <param name="own">The program's methods, replaced ones too.</param>
internal sealed class Overrides(ProgramScope program, List<MethodSymbol> own)
{
    public IEnumerable<Mention> TiesOf(string word) => own
        .Union(program.Classes.EverySide.SelectMany(side => program.Classes[side].AllMethods))
        .Where(method => method.Parts.Contains(word) || method.Name == MethodSymbol.SetterPrefix + word)
        .GroupBy(method => method.Selector)
        .SelectMany(namesakes => Rivals(namesakes.Key, [.. namesakes]))
        .SelectMany(rivals => Tie(rivals, word))
        .Distinct();

    private static IEnumerable<Mention> Tie(List<MethodSymbol> rivals, string word)
    {
        // Where a written 'set_x' stands in for the setter of 'x', neither can be renamed alone, and they are not spelt alike.
        bool isFixed = rivals.Exists(method => IsCalledByTheRuntime(method) || !method.PartsSpelt(word).Any());
        var parts = rivals.SelectMany(method => method.PartsSpelt(word)).ToList();
        return parts.Select(part => new Mention(part, isFixed ? default : parts[0]));
    }

    private static bool IsCalledByTheRuntime(MethodSymbol method) => method.Selector.Equals(Selector.Compare)
        || (method.Owner.IsClassSide && (method.Selector.Equals(Selector.Main) || method.Selector.Equals(Selector.Load)));

    /// <summary>Those that one side has or inherits; but all of them, if the selector is sent to a receiver of no known class.</summary>
    private IEnumerable<List<MethodSymbol>> Rivals(Selector selector, List<MethodSymbol> namesakes) =>
        namesakes.Count == 1 || program.SelectorValues.Contains(selector) || program.SelectorsSentToAny.Contains(selector)
            ? [namesakes]
            : program.Classes.EverySide.Select(side => namesakes.FindAll(method => program.Classes.Hierarchy.Inherits(side, method.Owner)));
}
