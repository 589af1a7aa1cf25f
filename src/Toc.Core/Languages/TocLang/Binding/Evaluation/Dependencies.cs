using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>
/// Gets code ready to run: binds every function that it can reach, computes every global and constant, and lays out every
/// struct. After that, lowering needs nothing from the binder.
/// </summary>
internal sealed class Dependencies(Binder binder) : BinderPart(binder)
{
    /// <summary>The functions, symbols, data and structs that are ready, with all that they reach.</summary>
    private readonly HashSet<object> _ready = new(ReferenceEqualityComparer.Instance);

    /// <summary>False if anything that the code can reach has an error, or is waiting for this very code's result.</summary>
    public bool Prepare(BoundNode code)
    {
        int errors = Diagnostics.ErrorCount;
        Search search = new(_ready, code);
        while (search.Pending.TryPop(out var next))
        {
            if (!Visit(next, search, code.Span) || Diagnostics.ErrorCount != errors)
            {
                return false;
            }
        }

        _ready.UnionWith(search.Seen);
        return true;
    }

    private bool Visit(object item, Search search, Span origin)
    {
        switch (item)
        {
            case BoundNode node:
                Visit(node, search);
                return node is not BoundError;
            case SourceFunction { Progress: Progress.Running } function:
                Diagnostics.RunsUnfinishedFunction(origin, function);
                return false;
            case SourceFunction function:
                search.Add(Binder.Functions.EnsureBody(function));
                return function.Body is not null;
            case Symbol symbol:
                bool isComputed = Binder.Declarations.EnsureValue(symbol, origin);
                search.Add(symbol.Value);
                return isComputed && (symbol.Value is not null || symbol is VariableSymbol { Declaration.Initializer: null });
            case SliceValue slice:
                search.Add(slice.Elements);
                return true;
            case DataValue data:
                foreach (var (_, link) in data.Links)
                {
                    search.Add(link);
                }

                return true;
            case TocStructType structure:
                bool isLaidOut = Binder.Structs.EnsureLayout(structure, origin);
                structure.Fields.ForEach(field => search.AddContents(field.Type));
                return isLaidOut;
            default:
                return true;
        }
    }

    private static void Visit(BoundNode node, Search search)
    {
        switch (node)
        {
            case BoundConstant { Value: not NumberValue } constant:
                search.Add(constant.Value);
                break;
            case BoundLaterConstant constant:
                search.Add(constant.Symbol);
                break;
            case BoundVariable { Variable.IsGlobal: true } global:
                search.Add(global.Variable);
                break;
            case BoundBinary { Left.Type: PointerType pointer }:
                search.AddContents(pointer.Target);
                break;
            case BoundFor { Source: BoundExpression source }:
                search.AddContents(MemberBinder.Followed(source.Type));
                break;
            case BoundDeclaration declaration:
                foreach (var variable in declaration.Variables)
                {
                    search.AddContents(variable.Type);
                }

                break;
        }

        if (node is BoundExpression expression)
        {
            search.AddContents(expression.Type);
        }

        foreach (var child in node.Children)
        {
            search.Add(child);
        }
    }

    private sealed class Search(HashSet<object> ready, BoundNode start)
    {
        public Stack<object> Pending { get; } = new([start]);

        public HashSet<object> Seen { get; } = new(ReferenceEqualityComparer.Instance);

        public void Add(object? item)
        {
            if (item is BoundNode || (item is not null && !ready.Contains(item) && Seen.Add(item)))
            {
                Pending.Push(item);
            }
        }

        /// <summary>Adds the structs that a value of some type holds, in itself or in its slices.</summary>
        public void AddContents(TocType type)
        {
            while (type is SequenceType sequence)
            {
                type = sequence.Element;
            }

            Add(type as TocStructType);
            foreach (var member in (type as TupleType)?.Members ?? [])
            {
                AddContents(member);
            }
        }
    }
}
