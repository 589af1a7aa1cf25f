using System.Globalization;
using System.Reflection.Emit;
using Toc.Core.Emit.Il;
using Toc.Core.Ir;

namespace Toc.Core.Tooling.Listings;

/// <summary>IL as text for the IR pane, with names where the real thing has tokens and addresses.</summary>
internal sealed class IlPrinter
{
    private readonly UniqueNames _labels = new();
    private UniqueNames _locals = new();

    /// <param name="methods">A function's code, then that of its parts.</param>
    public static List<IrBlock> List(IEnumerable<IlCode> methods) => [.. methods.SelectMany(new IlPrinter().Blocks)];

    public static string SiteText(Origin site) => site.VisibleSpan.File is null ? "site" : $"site(line {site.VisibleSpan.Line})";

    private static bool FallsThrough(IlInstruction last) =>
        last.Code.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);

    private List<IrBlock> Blocks(IlCode code)
    {
        List<IrBlock> blocks = [];
        List<string> successors = [];
        List<IrLine> lines = [];
        bool isOpen = false;
        _locals = new();
        foreach (var instruction in code.Instructions.Where(instruction => instruction.Kind != IlKind.Statement))
        {
            if (instruction is { Kind: IlKind.Label, Operand: IlLabel { Name: not null } start })
            {
                AddSuccessors(successors, isOpen ? [start] : []);
                successors = [];
                lines = blocks.Count == 0 ? [IrLine.At($".method {code.Function.Name}", null, code.Function.Span)] : [];
                blocks.Add(new(Name(start), successors, lines));
                isOpen = true;
                continue;
            }

            AddSuccessors(successors, instruction.Operand switch { IlLabel label => [label], IlLabel[] table => table, _ => [] });
            isOpen = FallsThrough(instruction);
            string? op = instruction.Kind == IlKind.Instruction ? IlGuide.Key(instruction.Code.Name) : null;
            lines.Add(IrLine.At(Text(instruction), op, instruction.Origin.VisibleSpan));
        }

        return blocks;
    }

    private void AddSuccessors(List<string> successors, IlLabel[] targets) =>
        successors.AddRange([.. targets.Where(target => target.Name is not null).Select(Name).Except(successors)]);

    private string Name(IlLabel label) => _labels.Of(label, label.Name ?? "skip");

    private string Text(IlInstruction instruction) => instruction.Kind switch
    {
        IlKind.Label => Name((IlLabel)instruction.Operand!) + ":",
        IlKind.BeginTry => ".try {",
        IlKind.BeginCatch => "} catch UnwindException {",
        IlKind.EndTry => "}",
        _ => instruction.Operand is { } operand ? $"{instruction.Code.Name} {Operand(operand)}" : instruction.Code.Name!,
    };

    private string? Operand(object operand) => operand switch
    {
        IlLabel label => Name(label),
        IlLabel[] table => $"({string.Join(", ", table.Select(Name))})",
        IlLocal local => _locals.Of(local, local.Name ?? $"t{local.Index}"),
        Parameter parameter => _locals.Of(parameter, parameter.Name),
        Field field => $"{field.Owner}::{field.Name}",
        Global global => "&" + global.Name,
        Constant constant => "&" + IrPrinter.Text(constant),
        ControlWord word => "&" + word,
        Origin site => SiteText(site),
        _ => Convert.ToString(operand, CultureInfo.InvariantCulture),
    };
}
