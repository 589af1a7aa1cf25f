using Toc.Core.Binding;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomoLang.Binding.Help;

/// <summary>Lists the names that fit at a place.</summary>
internal static class Completions
{
    /// <summary>What completion offers at an offset.</summary>
    /// <param name="runsInOrder">Top-level code cannot name the globals that follow it.</param>
    public static IEnumerable<SymbolInfo> Visible(Scope<Symbol> scope, FileScope file, int offset, bool runsInOrder) =>
        scope.Outward().SelectMany(level => level.Own).Select(entry => entry.Value)
            .Where(symbol => symbol.VisibleFrom <= offset || symbol.Definition.File != file.Syntax.File
                || (symbol is VariableSymbol { IsTopLevel: true } && !runsInOrder))
            .DistinctBy(symbol => symbol.Name).Select(symbol => symbol.Describe());

    /// <summary>What can follow a dot after a value of a type.</summary>
    public static IEnumerable<Symbol> InstanceMembers(TomoType receiver, NameBinder names)
    {
        var type = receiver.WithoutPointers;
        IEnumerable<Symbol> fields = type switch
        {
            StructType structure => structure.Fields,
            EnumType union => union.Tags,
            TextType { IsLang: true } => [AccessBinder.TextField],
            _ => [],
        };
        return fields.Concat(names.MembersOf(type).Where(member => member is BuiltinSymbol { Builtin.Kind: BuiltinKind.Field }
            || (Callable.OfFunction(member)?.Type.Parameters is [var first, ..] && first.Type.WithoutPointers.Equals(type))));
    }
}
