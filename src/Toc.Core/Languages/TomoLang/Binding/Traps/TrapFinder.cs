using Toc.Core.Binding;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Traps;

/// <summary>Warns of expressions that are legal, but almost surely mean something else to a newcomer.</summary>
internal sealed class TrapFinder(CheckedFile file, LibraryScope library, DiagnosticBag diagnostics)
{
    public void Check(bool lacksMain)
    {
        foreach (var node in file.Nodes)
        {
            switch (node)
            {
                case BinarySyntax binary:
                    CheckPrecedence(binary);
                    break;
                case TextSyntax text:
                    CheckInterpolations(text.Parts);
                    break;
                case IndexSyntax { Index: IntegerSyntax { Value.IsZero: true } } item when TypeOf(item.Target) is ListType or TextType:
                    diagnostics.PositionZero(item.Index.Span);
                    break;
            }
        }

        if (lacksMain)
        {
            CheckMain(((FileSyntax)file.Root).Items);
        }
    }

    /// <summary>What could well be the fallback of an optional, and is hardly ever the left side of a comparison.</summary>
    private static bool IsLiteral(ExpressionSyntax value) => value is LiteralSyntax or TextSyntax or ListSyntax
        or PrefixSyntax { Operator: PrefixOperator.Negate, Operand: LiteralSyntax };

    private static ExpressionSyntax FirstOperand(ExpressionSyntax value)
    {
        while (value is BinarySyntax binary)
        {
            value = binary.Left;
        }

        return value;
    }

    private TomoType? TypeOf(SyntaxNode node) => (file.TypeOf(node) as TomoType)?.WithoutPointers;

    private void CheckPrecedence(BinarySyntax binary)
    {
        switch (binary)
        {
            case { Operator: BinaryOperator.And, Left: BinarySyntax { Operator: BinaryOperator.Or } either }
                when TypeOf(either.Left) is not OptionalType || TypeOf(either) != TypeOf(either.Left)!.WithoutOptional:
                diagnostics.AndAfterOr(binary, either);
                break;
            case { Operator: BinaryOperator.Or, Right: BinarySyntax test }
                when test.Operator.IsComparison() && IsLiteral(FirstOperand(test)) && TypeOf(binary.Left) is OptionalType:
                diagnostics.ComparisonAfterOr(binary, FirstOperand(test));
                break;

            // On Bools, both readings of '==' and '!=' agree.
            case { Left: PrefixSyntax { Operator: PrefixOperator.Not } negation }
                when binary.Operator.IsComparison() && TypeOf(negation) is IntegerType:
                diagnostics.NotBeforeComparison(binary, negation);
                break;
        }
    }

    private void CheckInterpolations(List<ExpressionSyntax> parts)
    {
        for (int i = 1; i < parts.Count; i++)
        {
            if (parts[i - 1] is NameSyntax name && parts[i] is TextPieceSyntax { Span.Text: ['.' or '[' or '(', _, ..] and var rest }
                && TypeOf(name) is { } type && SuffixIn(rest, type) is { } suffix)
            {
                diagnostics.SuffixNotInterpolated(name, suffix);
            }
        }
    }

    /// <summary>The start of a text, if it would make sense as a suffix of a value.</summary>
    private string? SuffixIn(string text, TomoType type)
    {
        if (text[0] != '.')
        {
            bool fits = text[0] == '[' ? type is ListType or TableType : type is FunctionType;
            return fits ? $"{text[0]}...{(text[0] == '[' ? ']' : ')')}" : null;
        }

        string name = new([.. text.Skip(1).TakeWhile(c => char.IsLetterOrDigit(c) || c == '_')]);
        var member = AccessBinder.FindField(type, name) ?? (type as NamedType)?.Members.GetValueOrDefault(name) ?? library.Find(type, name);
        return member switch
        {
            Parameter when type != Types.Text => $".{name}",
            BuiltinSymbol { Builtin.Kind: BuiltinKind.Field } => $".{name}",
            FunctionSymbol or BuiltinSymbol when text.AsSpan(name.Length + 1).StartsWith('(') => $".{name}(...)",
            _ => null,
        };
    }

    private void CheckMain(List<ExpressionSyntax> items)
    {
        foreach (var function in items.OfType<FunctionSyntax>())
        {
            if (function.Name is { } name && MisspeltMain.Is(name.Text, function.Signature.Groups.Count > 0)
                && !file.Nodes.Exists(node => node is NameSyntax use && use.Text == name.Text))
            {
                diagnostics.MainNeverRuns(name.Span, items.Exists(item => item is not (DefinitionSyntax or DeclarationSyntax)));
                return;
            }
        }
    }
}
