using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>Lists the names that fit at a place, from what has been bound already.</summary>
internal static class Completions
{
    public static IEnumerable<SymbolInfo> VisibleIn(TocScope scope, Span caret) =>
        SymbolsIn(scope, caret).Select(symbol => symbol.Describe());

    /// <summary>Innermost first, so that a hidden name comes after the one that hides it.</summary>
    public static IEnumerable<Symbol> SymbolsIn(TocScope innermost, Span caret)
    {
        for (var scope = innermost; scope is not null; scope = scope.Outer)
        {
            var opened = scope.Openings?.Where(opening => opening.IsReached && opening.IsInForceAt(caret)) ?? [];
            var declared = scope.Own.Select(entry => entry.Value).Where(symbol => !IsLaterLocal(symbol, caret));
            foreach (var symbol in declared.Concat(opened.SelectMany(opening => DeclaredMembers(opening.Target!))))
            {
                yield return symbol;
            }
        }
    }

    public static IEnumerable<SymbolInfo> MembersOf(BoundExpression target)
    {
        var builtIn = (target, MemberBinder.Followed(target.Type)) switch
        {
            (BoundConstant { Value: TypeValue type }, _) => Reflection.Describe(type.Type),
            (BoundVarargs varargs, _) => [Length($":: int = {varargs.Symbol.Elements.Count}", "How many arguments there are.")],
            (_, ArrayType array) => [Length($":: int = {array.Length}", "How many elements the array has.")],
            (_, SliceType) =>
            [
                Length(": int", "How many elements the slice has. It can be assigned."),
                new("data", SymbolKind.Field, "data : &void", "The address of the slice's first element. It can be assigned."),
            ],
            _ => [],
        };
        return DeclaredMembers(target).Select(symbol => symbol.Describe()).Concat(builtIn);
    }

    /// <summary>A struct's fields, constants and parameters, and those that its <c>use</c> fields promote.</summary>
    public static List<Symbol> MembersOf(TocStructType structure)
    {
        List<Symbol> members = [];
        HashSet<TocStructType> seen = [structure];
        Queue<TocStructType> pending = new([structure]);
        while (pending.TryDequeue(out var next))
        {
            members.AddRange(next.NamedFields.Values.Concat(next.Scope.Own.Select(entry => entry.Value)));
            var used = next.UsedFields.Select(field => field.Type);
            foreach (var promoted in used.OfType<TocStructType>().Where(seen.Add))
            {
                pending.Enqueue(promoted);
            }
        }

        return members;
    }

    public static IEnumerable<Symbol> DeclaredMembers(BoundExpression target) => target switch
    {
        BoundConstant { Value: NamespaceValue space } => space.Scope.Own.Select(entry => entry.Value),
        BoundConstant { Value: TypeValue { Type: TocStructType structure } } =>
            MembersOf(structure).Where(member => member is not FieldSymbol),
        _ => MemberBinder.Followed(target.Type) is TocStructType structure ? MembersOf(structure) : [],
    };

    private static SymbolInfo Length(string declaration, string documentation) =>
        new("len", SymbolKind.Field, $"len {declaration}", documentation);

    private static bool IsLaterLocal(Symbol symbol, Span caret) =>
        symbol is VariableSymbol { IsGlobal: false, Declaration.Syntax.Span: var declaration }
        && declaration.File == caret.File && declaration.End > caret.Start;
}

/// <summary>A member of an array, slice or type, which has no symbol.</summary>
internal sealed class BuiltInMember(BoundExpression target, string name) : IDescribable
{
    public SymbolInfo Describe() => Completions.MembersOf(target).Last(member => member.Name == name);
}
