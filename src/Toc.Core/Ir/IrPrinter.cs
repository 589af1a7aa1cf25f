using System.Globalization;
using System.Text;
using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>
/// Writes instructions as text. Keep one printer for all stages of a function: a value then keeps its name from pass to
/// pass, and the difference between two stages is only what the pass did.
/// </summary>
internal sealed class IrPrinter
{
    private const int LongestConstant = 48;

    private readonly UniqueNames _values = new("%");
    private readonly UniqueNames _variables = new();
    private readonly UniqueNames _labels = new();
    private readonly Dictionary<Instruction, string> _numbers = [];
    private readonly StringBuilder _line = new();

    public static string Text(Constant constant) => constant switch
    {
        { Name: { } name } => "@" + name,
        { Payload: Function function } => "@" + function.Name,
        { Payload: { } payload } => Shorten(Convert.ToString(payload, CultureInfo.InvariantCulture) ?? "", payload is string or IText),
        { Type.IsFloat: true } => FloatText(constant),
        _ when constant.Type == IrType.Bool => constant.IsZero ? "false" : "true",
        _ when constant.Type == IrType.U64 => ((ulong)constant.Bits).ToString(CultureInfo.InvariantCulture),
        { Type.IsInteger: true } => constant.Bits.ToString(CultureInfo.InvariantCulture),
        _ => constant.Type.IsReference || constant.Type == IrType.Code ? "null" : "zero",
    };

    /// <summary>A whole function, for tests and for reports of broken IR.</summary>
    public static string Text(Body body)
    {
        var printer = new IrPrinter();
        var lines = body.Blocks.SelectMany(
            block => block.Instructions.Select(line => "  " + printer.Text(line)).Prepend(printer.Label(block) + ":"));
        return string.Join('\n', lines.Prepend(printer.Heading(body.Function)));
    }

    /// <summary>Settles the names of a body's blocks and values, in the order that they stand.</summary>
    public void NameAll(Body body)
    {
        foreach (var piece in body.WithParts)
        {
            Array.ForEach(piece.Function.Parameters, parameter => Name(parameter));
            foreach (var block in piece.Blocks)
            {
                Label(block);
                block.Instructions.ForEach(instruction => _ = instruction.Type == IrType.Void ? null : Name(instruction));
            }
        }
    }

    public string Heading(Function function)
    {
        string parameters = string.Join(", ", function.Parameters.Select(parameter => $"{Name(parameter)}: {parameter.Type}"));
        return $"function {function.Name}({parameters})"
            + (function.Signature.Result == IrType.Void ? "" : $" -> {function.Signature.Result}");
    }

    public string Label(Block block) => _labels.Of(block, block.Label);

    public string Text(Instruction instruction)
    {
        _line.Clear();
        if (instruction.Type != IrType.Void)
        {
            _line.Append(Name(instruction)).Append(": ").Append(instruction.Type).Append(" = ");
        }

        _line.Append(OpInfo.Of(instruction.Op).Name);
        string operands = Operands(instruction);
        return _line.Append(operands.Length > 0 ? " " : "").Append(operands).Append(instruction.IsProtected ? " protected" : "").ToString();
    }

    private static string FloatText(Constant constant)
    {
        string text = constant.Type == IrType.F32
            ? ((float)constant.AsDouble).ToString(CultureInfo.InvariantCulture)
            : constant.AsDouble.ToString(CultureInfo.InvariantCulture);
        return text.TrimStart('-').All(char.IsAsciiDigit) ? text + ".0" : text;
    }

    private static string Shorten(string text, bool isQuoted)
    {
        int cut = text.Length <= LongestConstant ? text.Length : LongestConstant - (char.IsLowSurrogate(text[LongestConstant]) ? 1 : 0);
        text = text[..cut].ReplaceLineEndings("\\n") + (cut < text.Length ? "..." : "");
        return isQuoted ? $"\"{text}\"" : text;
    }

    private string Operands(Instruction instruction)
    {
        var (operands, target) = (instruction.Operands, instruction.Target);
        return instruction.Op switch
        {
            Op.Phi => string.Join(", ", operands.Select((value, i) => $"[{Label(instruction.Blocks[i])}: {Name(value)}]")),
            Op.Call or Op.CallHost => $"{target}({Names(operands)})",
            Op.CallIndirect => $"{Name(operands[0])}({Names(operands[1..])})",
            Op.Load => Place(instruction),
            Op.Store => $"{Place(instruction)}, {Name(operands[1])}: {operands[1].Type}",
            Op.CopyMemory or Op.ZeroMemory => $"{Names(operands)}, {instruction.Immediate} bytes",
            Op.Unwound => "",
            Op.ItemRef => $"{Name(operands[0])}[{Name(operands[1])}]",
            Op.Divide or Op.Remainder when instruction.Immediate == Instruction.Unsigned => $"{Names(operands)} unsigned",
            Op.CheckIndex or Op.CheckFits or Op.CheckThat when target is not null && instruction.Tested is var tested =>
                $"{Names(tested)} else {target}({Names(operands[tested.Length..])})",
            var op when op.IsTerminator() => string.Join(", ", operands.Select(Name).Concat(instruction.Blocks.Select(Label))),
            _ => target switch
            {
                Field field => $"{Name(operands[0])}.{field.Name}" + (operands.Length > 1 ? $", {Name(operands[1])}" : ""),
                Slot slot => $"{_variables.Of(slot, slot.Name)}, {slot.Size} bytes",
                Local or Global => _variables.Of(target, (target as Local)?.Name ?? ((Global)target).Name)
                    + (operands is [var value] ? $", {Name(value)}" : ""),
                _ => Names(operands),
            },
        };
    }

    private string Place(Instruction access) =>
        access.Immediate == 0 ? $"[{Name(access.Operands[0])}]" : $"[{Name(access.Operands[0])} + {access.Immediate}]";

    private string Names(Value[] values) => values switch
    {
        [] => "",
        [var only] => Name(only),
        [var left, var right] => $"{Name(left)}, {Name(right)}",
        _ => string.Join(", ", values.Select(Name)),
    };

    private string Name(Value value) => value switch
    {
        Constant constant => Text(constant),
        Parameter parameter => _values.Of(parameter, parameter.Name),
        Instruction { Name: { } name } => _values.Of(value, name),
        _ => _numbers.TryGetValue((Instruction)value, out string? number)
            ? number
            : _numbers[(Instruction)value] = $"%{_numbers.Count + 1}",
    };
}
