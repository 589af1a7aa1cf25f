namespace Toc.Core.Ir;

/// <summary>A function of the program. Its body is built when first needed, so what nothing reaches costs nothing.</summary>
internal sealed class Function
{
    private Action<IrBuilder>? _build;
    private Body? _body;

    /// <param name="span">Its name in the source. Functions in the user's files are the ones that the IR pane shows.</param>
    public Function(string name, Span span, IrType result, IEnumerable<(string Name, IrType Type)> parameters)
    {
        (Name, Span) = (name, span);
        Parameters = [.. parameters.Select((parameter, index) => new Parameter(parameter.Name, parameter.Type, index))];
        Signature = new(result, Array.ConvertAll(Parameters, parameter => parameter.Type));
    }

    public string Name { get; }

    public Span Span { get; }

    public Parameter[] Parameters { get; }

    public Signature Signature { get; }

    /// <summary>The function that the optimiser moved this code out of, if it did. Such a part has no lowered body.</summary>
    public Function? PartOf { get; init; }

    /// <summary>A piece of a function too large for the JIT to optimise. It would take seconds over the pieces.</summary>
    public bool IsBulk { get; set; }

    /// <summary>The body as lowered. Passes work on a copy.</summary>
    public Body Body => _body ??= Build();

    /// <summary>
    /// Says how to build the body, in place of any that it had. If the last block is left open, a function without a result returns there.
    /// </summary>
    public Function Define(Action<IrBuilder> build)
    {
        (_build, _body) = (build, null);
        return this;
    }

    public override string ToString() => Name;

    private Body Build()
    {
        var build = _build ?? throw new InvalidOperationException($"{Name} has no definition, or is needed while it is being built.");
        _build = null;
        var builder = new IrBuilder(this);
        build(builder);
        return builder.Finish();
    }
}
