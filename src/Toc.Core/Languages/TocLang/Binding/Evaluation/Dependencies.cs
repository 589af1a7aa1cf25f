using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Evaluation;

/// <summary>
/// Gets code ready to run: binds every function that it can reach, computes every global and constant, and lays out every
/// struct. After that, lowering needs nothing from the binder.
/// </summary>
internal sealed class Dependencies(Binder binder, DamageFilter damage) : BinderPart(binder)
{
    /// <summary>The functions, symbols, data and structs that are ready, with all that they reach.</summary>
    private readonly HashSet<object> _ready = new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<SyntaxTree, int> _strayBraces = [];

    /// <summary>False if anything that the code can reach has an error, is damaged, or waits for this very code's result.</summary>
    public bool Prepare(BoundNode code)
    {
        Search search = new(_ready, code);
        if (!IsIntact(code.Span) || (code is BoundStatement && damage.Exists) || !Finish(search, code.Span))
        {
            return false;
        }

        // A function that is only put in the result can wait, so a table of functions may be used by those functions.
        if (search.HasFunctionsWaiting && !MayCallValues(code))
        {
            MarkRunnable(search);
            return true;
        }

        return PrepareAll(search, code.Span);
    }

    /// <summary>Prepares code for the program's run, in which any function that it mentions may be called.</summary>
    public bool PrepareForRun(BoundNode code) => PrepareAll(new(_ready, code), code.Span);

    /// <summary>Whether prepared code can call a function value, or leave one in a global for later code to call.</summary>
    private static bool MayCallValues(BoundNode code)
    {
        HashSet<SourceFunction> called = [];
        Stack<BoundNode> bodies = new([code]);
        while (bodies.TryPop(out var body))
        {
            foreach (var node in body.Descendants())
            {
                switch (node)
                {
                    case BoundCall { Function: null or ForeignValue { Function.ComparisonIndex: >= 0 } }:
                    case BoundConversion { Operand.Type: FunctionType } cast when cast.Type != TocType.Bool:
                    case BoundVariable { Variable: { IsGlobal: true, IsBuiltIn: false, Type.IsArithmetic: false } }:
                        return true;
                    case BoundCall { Function: SourceFunction function } when called.Add(function):
                        bodies.Push(function.Body!);
                        break;
                }
            }
        }

        return false;
    }

    private static void MarkRunnable(Search search)
    {
        foreach (var function in search.Seen.OfType<SourceFunction>())
        {
            function.IsRunnable = true;
        }
    }

    /// <summary>The offset of the last '}' that closes nothing, or else zero.</summary>
    private static int FindStrayBrace(SyntaxTree tree)
    {
        int depth = 0, last = 0;
        foreach (var span in tree.Tokens.Where(token => token.Class == TokenClass.Punctuation).Select(token => token.Span))
        {
            depth += span.Text switch { "{" => 1, "}" => -1, _ => 0 };
            (depth, last) = depth < 0 ? (0, span.Start) : (depth, last);
        }

        return last;
    }

    /// <summary>A '}' too many shows only at the end, so whatever stands before that may have been cut short or spilled out.</summary>
    private bool IsIntact(Span code) => damage.TreeOf(code) is not { Diagnostics.IsEmpty: false } tree
        || (!tree.Damage.Overlaps(code)
            && code.Start >= (_strayBraces.TryGetValue(tree, out int offset) ? offset : _strayBraces[tree] = FindStrayBrace(tree)));

    private bool PrepareAll(Search search, Span origin)
    {
        search.StopWaiting();
        if (!Finish(search, origin))
        {
            return false;
        }

        MarkRunnable(search);
        _ready.UnionWith(search.Seen);
        return true;
    }

    private bool Finish(Search search, Span origin)
    {
        int errors = Diagnostics.ErrorCount;
        while (search.Pending.TryPop(out var next))
        {
            if (!Visit(next, search, origin) || Diagnostics.ErrorCount != errors)
            {
                return false;
            }
        }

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
            case SourceFunction function when !IsIntact(function.Literal.Syntax.Span):
                return false;
            case VariableSymbol { IsBuiltIn: false } when damage.Exists:
                // No statement runs beside a syntax error, so the globals may not be what this code counts on.
                return false;
            case SourceFunction function:
                search.Add(Binder.EnsureBody(function));
                return function.Body is not null;
            case Symbol symbol:
                bool isComputed = Binder.EnsureValue(symbol, origin);
                search.AddValue(symbol.Value);
                return isComputed && (symbol.Value is not null || symbol is VariableSymbol { Declaration.Initializer: null });
            case SliceValue slice:
                search.Add(slice.Elements);
                return true;
            case DataValue data:
                foreach (var (_, link) in data.Links)
                {
                    search.AddValue(link);
                }

                return true;
            case TocStructType structure:
                bool isLaidOut = Binder.EnsureLayout(structure, origin);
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
                search.AddValue(constant.Value);
                break;
            case BoundCall call:
                search.Add(call.Function);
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
            case BoundAssignment { Operator: not null, Places: [{ Type: PointerType moved }] }:
                search.AddContents(moved.Target);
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
        /// <summary>The program's functions that have been met as values. Null once those are treated like any other.</summary>
        private List<SourceFunction>? _waiting = [];

        public Stack<object> Pending { get; } = new([start]);

        public HashSet<object> Seen { get; } = new(ReferenceEqualityComparer.Instance);

        public bool HasFunctionsWaiting => _waiting?.Exists(function => !ready.Contains(function) && !Seen.Contains(function)) == true;

        public void StopWaiting()
        {
            _waiting?.ForEach(Add);
            _waiting = null;
        }

        public void AddValue(ConstantValue? value)
        {
            if (_waiting is not null && value is SourceFunction { Span.IsInUserCode: true, Type.IsCompileOnly: false } function)
            {
                _waiting.Add(function);
            }
            else
            {
                Add(value);
            }
        }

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
