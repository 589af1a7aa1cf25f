using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Traps;

/// <summary>
/// Warns of assignments that are lost because they change a copy: a closure's, or that of a struct which was passed or walked
/// over. A change that something goes on to read is taken to be meant, as in a lambda that counts.
/// </summary>
internal sealed class CopyTraps(CheckedFile file, DiagnosticBag diagnostics)
{
    /// <summary>By the offset of the definition, which a narrowed variable shares.</summary>
    private readonly Dictionary<int, Uses> _variables = [];

    /// <summary>The variable at the root of each target that has been passed, with its statement.</summary>
    private readonly Dictionary<SyntaxNode, Store> _targets = new(SyntaxNode.Identity);

    /// <summary>The lambdas, <c>defer</c>s, loops and <c>&gt;&gt;</c>s around the node at hand, outermost first.</summary>
    private readonly List<SyntaxNode> _around = [];

    /// <summary>Where variables are declared with a value of their own, which is no copy of another.</summary>
    private readonly HashSet<int> _fresh = [];

    private readonly Sharing _sharing = new(file);

    public void Check()
    {
        if (file.Nodes.Exists(node => node is LambdaSyntax or DeferSyntax or UpdateSyntax { Target: MemberSyntax }
            || (node is AssignmentSyntax assignment && assignment.Targets.Exists(target => target is MemberSyntax))))
        {
            file.Nodes.ForEach(Visit);
            foreach (var (definition, uses) in _variables)
            {
                _ = uses.IsPointedAt || uses.Stores.Exists(store => Report(store, uses, _fresh.Contains(definition)));
            }
        }
    }

    private static bool Holds(SyntaxNode node, int offset) => node.Span.Start <= offset && offset < node.Span.End;

    private void Visit(SyntaxNode node)
    {
        while (_around is [.., var last] && !Holds(last, node.Span.Start))
        {
            _around.RemoveAt(_around.Count - 1);
        }

        switch (node)
        {
            case LambdaSyntax or DeferSyntax or ForSyntax or WhileSyntax or ComprehensionSyntax or InspectSyntax:
                _around.Add(node);
                break;
            case DeclarationSyntax { Value: not (NameSyntax or MemberSyntax or IndexSyntax or UnwrapSyntax or DereferenceSyntax) } fresh:
                _fresh.Add(fresh.Name.Span.Start);
                break;
            case AssignmentSyntax assignment:
                assignment.Targets.ForEach(target => NoteTarget(target, assignment));
                break;
            case UpdateSyntax update:
                NoteTarget(update.Target, update);
                break;
            case NameSyntax name when file.SymbolAt(name.Span) is VariableSymbol { Definition: var definition } variable
                && definition.File == name.Span.File && definition != name.Span:
                NoteUse(name, variable);
                break;
        }
    }

    /// <summary>Assigning through a pointer only reads the variable that holds it.</summary>
    private void NoteTarget(ExpressionSyntax target, ExpressionSyntax statement)
    {
        var root = target;
        while (root is MemberSyntax member && file.TypeOf(member.Target) is StructType)
        {
            root = member.Target;
        }

        if (root is NameSyntax name && _around is not [.., InspectSyntax])
        {
            _targets[name] = new(name, root != target) { ReadFrom = statement.Span.End };
        }
    }

    private void NoteUse(NameSyntax name, VariableSymbol variable)
    {
        int definition = variable.Definition.Start;
        var uses = _variables.TryGetValue(definition, out var known) ? known : _variables[definition] = new();
        var between = _around.FindAll(node => !Holds(node, definition));
        var closures = between.FindAll(node => node is LambdaSyntax or DeferSyntax);
        uses.IsPointedAt |= variable.IsAddressTaken;
        uses.IsShared |= variable.IsUsedElsewhere;
        if (_targets.TryGetValue(name, out var store))
        {
            // A 'defer' in a lambda works on the lambda's copy.
            store.Closure = closures.FindLast(node => node is LambdaSyntax) ?? closures.LastOrDefault();
            store.ReadFrom = between.FirstOrDefault()?.Span.Start ?? store.ReadFrom;
            uses.Stores.Add(store);
            return;
        }

        uses.LastRead = Math.Max(uses.LastRead, name.Span.Start);
        uses.LastDirectRead = closures.Count == 0 ? name : uses.LastDirectRead;
        uses.FirstReader ??= closures.FirstOrDefault();
        uses.Readers.UnionWith(closures);
    }

    private bool Report(Store store, Uses uses, bool isFresh)
    {
        bool isLost = uses.LastRead < store.ReadFrom && !uses.IsShared;
        if (store.Closure is { } closure)
        {
            if (uses.Readers.Contains(closure) && (closure is DeferSyntax || !(uses.LastDirectRead?.Span.Start >= closure.Span.End)))
            {
                return false;
            }

            diagnostics.ClosureAssignsCopy(store.Name, closure, _sharing);
        }
        else if (isLost && uses.FirstReader is { } reader && reader.Span.End <= store.Name.Span.Start)
        {
            diagnostics.ClosureMissesAssignment(store.Name, reader, _sharing);
        }
        else if (isLost && store.IsOfField && !isFresh)
        {
            diagnostics.AssignsCopyOfStruct(store.Name);
        }
        else
        {
            return false;
        }

        return true;
    }

    private sealed record Store(NameSyntax Name, bool IsOfField)
    {
        /// <summary>A read from this offset on can see it: the end of its statement, or the start of a loop around that.</summary>
        public int ReadFrom { get; set; }

        /// <summary>Whose copy it changes; null for the variable itself.</summary>
        public SyntaxNode? Closure { get; set; }
    }

    private sealed class Uses
    {
        public List<Store> Stores { get; } = [];

        public int LastRead { get; set; }

        /// <summary>Outside any closure.</summary>
        public NameSyntax? LastDirectRead { get; set; }

        /// <summary>The closures that read their copies.</summary>
        public HashSet<SyntaxNode> Readers { get; } = new(SyntaxNode.Identity);

        public SyntaxNode? FirstReader { get; set; }

        public bool IsPointedAt { get; set; }

        /// <summary>It is a global that functions use, whenever they are called.</summary>
        public bool IsShared { get; set; }
    }
}
