using System.Text;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>Writes types as programs do. Aliases can build a type whose text is exponentially long, so it is cut short.</summary>
internal static class TypeText
{
    private const int Longest = 200;

    public static string Of(TocType type)
    {
        StringBuilder text = new();
        Append(text, type);
        return ValueText.Cut(text.ToString(), Longest);
    }

    private static void Append(StringBuilder text, TocType type)
    {
        switch (text.Length > Longest ? null : type)
        {
            case PrimitiveType primitive:
                text.Append(primitive.Name);
                break;
            case StructLiteralType structure:
                text.Append(structure.Name);
                break;
            case PointerType pointer:
                Append(text.Append('&'), pointer.Target);
                break;
            case SequenceType sequence:
                Append(text.Append('[').Append((sequence as ArrayType)?.Length).Append(']'), sequence.Element);
                break;
            case TupleType tuple:
                AppendList(text, tuple.Members).Append(')');
                break;
            case FunctionType function:
                AppendList(text.Append("fn"), function.Parameters).Append(function.IsVariadic ? ", #C ..)" : ")");
                if (function.Result != TocType.Void)
                {
                    Append(text.Append(' '), function.Result);
                }

                break;
        }
    }

    private static StringBuilder AppendList(StringBuilder text, IReadOnlyList<TocType> types)
    {
        text.Append('(');
        foreach (var (index, type) in types.Index())
        {
            Append(text.Append(index > 0 ? ", " : ""), type);
        }

        return text;
    }
}
