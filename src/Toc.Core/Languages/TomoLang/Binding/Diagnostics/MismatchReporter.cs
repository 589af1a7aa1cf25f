using Toc.Core.Languages.TomoLang.Binding.Model;

namespace Toc.Core.Languages.TomoLang.Binding.Diagnostics;

/// <summary>Explains a conversion that failed: it finds the part of a literal that is at fault, and says what would help.</summary>
internal readonly struct MismatchReporter(Converter converter, DiagnosticBag diagnostics)
{
    public void Report(BoundExpression value, TomoType target, Strength strength)
    {
        int before = diagnostics.ErrorCount;
        switch (value, target.WithoutOptional)
        {
            case (BoundList list, ListType type):
                foreach (var item in list.Written)
                {
                    converter.Convert(BoundComprehension.Innermost(item), type.Item, Strength.Strong);
                }

                break;
            case (BoundTable table, TableType type):
                foreach (var entry in Entries(table))
                {
                    converter.Convert(entry.Key, type.Key, Strength.Strong);
                    converter.Convert(entry.Value, type.Value, Strength.Strong);
                }

                break;
            case (BoundNewCell cell, PointerType pointer):
                converter.Convert(cell.Value, pointer.Target, strength);
                break;
            case (_, IntegerType or FloatType) when Converter.IsIntegerLiteral(value):
                diagnostics.LiteralOutOfRange(value.Span, target.WithoutOptional);
                break;
        }

        if (diagnostics.ErrorCount == before)
        {
            diagnostics.TypeMismatch(value.Span, target.ToString()!, Describe(value), Advise(value, target, strength));
        }
    }

    public void ReportIncomplete(BoundExpression value)
    {
        bool isExplained = value switch
        {
            BoundList list => ReportDisagreement([.. list.Written.Select(BoundComprehension.Innermost)], "items"),
            BoundTable table => ReportDisagreement([.. Entries(table).Select(entry => entry.Key)], "keys")
                || ReportDisagreement([.. Entries(table).Select(entry => entry.Value)], "values"),
            BoundNewCell cell => converter.RequireValue(cell.Value) is BoundError,
            _ => false,
        };
        if (!isExplained)
        {
            diagnostics.IncompleteType(value.Span);
        }
    }

    private static IEnumerable<BoundEntry> Entries(BoundTable table) =>
        (table.Written ?? table).Entries.Select(BoundComprehension.Innermost).Cast<BoundEntry>();

    private static string Describe(BoundExpression value) => value switch
    {
        BoundList { Type.IsComplete: false } => "a list",
        BoundTable { Type.IsComplete: false } => "a table",
        _ => value.Type.ToString()!,
    };

    private bool ReportDisagreement(List<BoundExpression> parts, string what)
    {
        TomoType merged = Types.Unknown;
        foreach (var part in parts)
        {
            if (Types.Merge(merged, part.Type) is not { } wider)
            {
                diagnostics.DoNotMerge(part.Span, what, merged, part.Type, parts[0].Span);
                return true;
            }

            merged = wider;
        }

        return parts.Find(part => !part.Type.IsComplete) is { } vague && !merged.IsComplete && converter.RequireValue(vague) is BoundError;
    }

    private static Advice Advise(BoundExpression value, TomoType target, Strength strength) => (value.Type, target) switch
    {
        _ when !value.Type.HasValues => "It gives no value.",
        _ when value is BoundNone => $"Only an optional, such as {target}?, can be none.",
        (OptionalType optional, _) when optional.Value.Equals(target) =>
            new Advice("It may be none: add '!' to insist, or 'or' and a value to use instead.", TypeDiagnostics.Unwrap(value.Span)),
        (TextType { IsLang: true }, TextType { IsLang: false }) =>
            new Advice("Add '.text' for its text.", Fix.Operate("", value.Span, ".text")),
        (TextType, TextType { IsLang: true }) => new Advice(
            $"Write a literal as ${target}\"...\", or define a 'convert' to {target}.",
            value.Span.Text is ['"' or '\'', ..] && value.Span.IsOperand() ? Fix.Wrap($"${target}", value.Span, "") : null),
        (_, TextType { IsLang: false }) => new Advice("Put it in a text, as in \"$(value)\".", TypeDiagnostics.Quote(value.Span)),
        (TextType, IntegerType or FloatType) =>
            new Advice($"Read it with {target}.parse(...).", Fix.Wrap($"{target}.parse(", value.Span, ")!")),
        (IntegerType or FloatType, IntegerType or FloatType) when strength < Strength.Strong =>
            new Advice($"Convert it with {target}(...).", Fix.Wrap($"{target}(", value.Span, ")")),
        (_, PointerType pointer) when pointer.Target.Equals(value.Type) =>
            pointer.IsStack
                ? new("Put it in a variable, and point at that with '&'.", value is BoundVariable ? Fix.Wrap("&", value.Span, "") : null)
                : new Advice("Put it in a new cell with '@'.", Fix.Operate("@", value.Span, "")),
        _ => "",
    };
}
