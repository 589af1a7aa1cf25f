using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>A selector as a value. A program has one object for each, so they compare by identity.</summary>
internal sealed class TomSelector
{
    public required string Name { get; init; }

    /// <summary>The name with the types.</summary>
    public required string Heading { get; init; }

    public required RuntimeType Result { get; init; }

    /// <summary>With tuples flattened.</summary>
    public required RuntimeType[] Arguments { get; init; }

    /// <summary>The tags of the objects that have a method for it.</summary>
    public required HashSet<int> Takers { get; init; }

    /// <summary>For each tag that inherits several methods for it, where they come from.</summary>
    public required Dictionary<int, string> Conflicts { get; init; }

    /// <summary>The methods that have its name but other types, the most derived first.</summary>
    public required Namesake[] Namesakes { get; init; }

    /// <summary>Generated code that sends it with packed arguments: see <see cref="Callbacks.Invoke"/>.</summary>
    public nint Invoker { get; private set; }

    [Effects(Effect.Writes)]
    public void SetInvoker(nint invoker) => Invoker = invoker;

    public override string ToString() => $"selector ({Name})";
}

internal sealed record Namesake(Lineage Owner, string Heading);
