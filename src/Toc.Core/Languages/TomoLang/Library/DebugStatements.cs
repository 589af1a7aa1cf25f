using System.Text;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>What <c>&gt;&gt;</c> writes. One that runs during another is indented.</summary>
internal sealed class DebugStatements
{
    private const int SourceColumns = 35;
    private const int IndentStep = 3;

    private int _indent;

    private static DebugStatements Current => RunContext.Current.State<DebugStatements>();

    /// <param name="source">The statement's lines, less the indentation of the first.</param>
    /// <param name="location">The file's base name and the line, as in <c>shop.tm:12</c>.</param>
    public static void Begin(string source, string location)
    {
        var state = Current;
        var lines = source.Split('\n');
        var padding = new string(' ', Math.Max(0, SourceColumns - state._indent - Encoding.UTF8.GetByteCount(lines[0])));
        state.WriteLine($">> {lines[0]}{padding}   [{location}]");
        foreach (var line in lines.Skip(1).Where(line => line.Length > 0))
        {
            state.WriteLine($".. {line}");
        }

        state._indent += IndentStep;
    }

    /// <summary>Must follow every <see cref="Begin"/>, however control leaves the statement.</summary>
    public static void End() => Current._indent -= IndentStep;

    /// <summary>The line that shows the result, after <see cref="End"/>.</summary>
    public static void Value<T>(T value, Shape t) => Current.WriteLine($"= {ValueOperations.Display(value, t)} : {t.Name}");

    private void WriteLine(string line) => RunContext.Current.Output.Write(Channel.Output, $"{new string(' ', _indent)}{line}\n");
}
