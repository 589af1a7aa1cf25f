using System.Text;
using Toc.Core.Text;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Cli;

/// <summary>The AST and IR panes, as text.</summary>
internal static class ListingPrinter
{
    // A chain of 10,000 additions is a tree as deep, whose indentation alone would be 100 MB.
    private const int DeepestIndent = 100;

    public static void PrintAst(TextWriter output, IReadOnlyList<AstNode> nodes)
    {
        int[] depths = new int[nodes.Count];
        foreach (var (index, node) in nodes.Index())
        {
            depths[index] = node.Parent is int parent ? depths[parent] + 1 : 0;
            string label = string.IsNullOrEmpty(node.Label) ? "" : $" {node.Label.ReplaceLineEndings("\\n")}";
            string type = string.IsNullOrEmpty(node.Type) ? "" : $" : {node.Type}";
            output.Write(new string(' ', 2 * Math.Min(depths[index], DeepestIndent)));
            output.WriteLine(DiagnosticPrinter.Harmless(node.Kind + label + type));
        }
    }

    /// <summary>Prints a function in the first stage, and then in those that changed it, after their remarks.</summary>
    public static void PrintIr(TextWriter output, IEnumerable<IrStage> stages, SourceProgram program)
    {
        var files = program.Files.ToDictionary(file => file.Name, file => new SourceFile(file.Name, file.Text));
        foreach (var (index, stage) in stages.Index())
        {
            var changed = stage.Changed.ToHashSet();
            List<string> shown = [.. (stage.Functions ?? []).Where(function => index == 0 || changed.Contains(function.Name)).Select(Text)];
            output.WriteLine($"; {stage.Pass}: {(stage.Skipped ? "skipped" : shown.Count > 0 ? stage.Description : "no change")}");
            foreach (var remark in stage.Remarks ?? [])
            {
                var (line, column) = files[remark.File].Position(remark.Start);
                output.WriteLine(DiagnosticPrinter.Harmless($"; {remark.File}:{line}:{column}: {remark.Text}"));
            }

            output.WriteLine(DiagnosticPrinter.Harmless(string.Concat(shown)));
        }
    }

    public static void PrintAsm(TextWriter output, IEnumerable<IrFunction> functions) =>
        output.Write(DiagnosticPrinter.Harmless(string.Concat(functions.Select(Text)).TrimStart()));

    private static string Text(IrFunction function)
    {
        var text = new StringBuilder();
        foreach (var (index, block) in function.Blocks.Index())
        {
            // The function's heading is the first line of its first block.
            int headings = index == 0 ? 1 : 0;
            text.AppendJoin("", block.Lines.Take(headings).Select(line => $"\n{line.Text}\n"));
            text.Append(block.Label).Append(":\n");
            text.AppendJoin("", block.Lines.Skip(headings).Select(line => $"    {line.Text}\n"));
        }

        return text.ToString();
    }
}
