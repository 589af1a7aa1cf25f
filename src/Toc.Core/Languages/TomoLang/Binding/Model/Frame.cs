using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Model;

internal enum FrameKind
{
    TopLevel,
    Function,
    Convert,
    Lambda,
    Defer,

    /// <summary>The default of a parameter, field or table.</summary>
    Default,
}

/// <summary>Code with variables and loops of its own. One with a parent works on copies of the outer variables that it mentions.</summary>
internal sealed class Frame(FrameKind kind, Frame? parent = null)
{
    private readonly Dictionary<VariableSymbol, Capture> _captures = [];

    public FrameKind Kind { get; } = kind;

    public Frame Root { get => field ?? this; } = parent?.Root;

    /// <summary>Unknown in a lambda that does not declare it.</summary>
    public TomoType? Result { get; init; }

    /// <summary>A function's, as it is written.</summary>
    public SignatureSyntax? Signature { get; init; }

    /// <summary>The loops around the code being bound, innermost last.</summary>
    public List<Loop> Loops { get; } = [];

    /// <summary>The returns that wait for <see cref="Result"/> to be inferred.</summary>
    public List<BoundReturn> Returns { get; } = [];

    public IReadOnlyList<Capture> Captures => [.. _captures.Values];

    private bool RunsAtTopLevel => Kind == FrameKind.TopLevel || (Kind == FrameKind.Defer && parent!.RunsAtTopLevel);

    /// <summary>How this frame reads a visible variable, capturing it on the way if need be.</summary>
    public BoundExpression Reach(VariableSymbol variable, Span span)
    {
        if (variable.Kind == VariableKind.Constant
            || (variable.Kind == VariableKind.Global && Kind is not (FrameKind.Lambda or FrameKind.Defer)))
        {
            variable.IsUsedElsewhere |= !RunsAtTopLevel || span.File != variable.Definition.File;
            return new BoundVariable(span, variable);
        }

        if (variable.Owner == this)
        {
            return variable.Narrows is { } optional ? new BoundNarrowed(span, optional) : new BoundVariable(span, variable);
        }

        if (!_captures.TryGetValue(variable, out var capture))
        {
            var outer = parent!.Reach(variable, span);

            // What a lambda captured is not copied again, so that `defer n += 1` can make a counter.
            if (Kind == FrameKind.Defer && outer is BoundVariable { Variable.Kind: VariableKind.Captured })
            {
                return outer;
            }

            var copyKind = Kind == FrameKind.Lambda ? VariableKind.Captured : VariableKind.Local;
            _captures[variable] = capture = new(variable, new(variable.Name, variable.Definition, copyKind, variable.Type), outer);
        }

        return new BoundVariable(span, capture.Copy);
    }
}
