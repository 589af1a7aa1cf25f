using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>A selector as a value. A program has one object for each, so they compare by identity.</summary>
/// <param name="targets">By tag, what the dispatch rule leaves: one method, or several that conflict.</param>
internal sealed class TomSelector(Selector selector, Dictionary<int, List<MethodSymbol>> targets)
{
    public Selector Selector { get; } = selector;

    public Dictionary<int, List<MethodSymbol>> Targets { get; } = targets;

    /// <summary>Generated code that sends it with packed arguments: see <see cref="Callbacks.Invoke"/>.</summary>
    public nint Invoker { get; private set; }

    [Effects(Effect.Writes)]
    public void SetInvoker(nint invoker) => Invoker = invoker;

    /// <summary>The method that an object with this tag runs, or null if the send would miss.</summary>
    public MethodSymbol? TargetFor(int tag) => Targets.GetValueOrDefault(tag) is [var only] ? only : null;

    public override string ToString() => $"selector ({Selector.Name})";
}
