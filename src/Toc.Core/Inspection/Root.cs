using Toc.Core.Ir;

namespace Toc.Core.Inspection;

/// <summary>A variable, where paths start.</summary>
/// <param name="Frame">Null for a global.</param>
/// <param name="Alias">Names it whichever frame is innermost: <c>12:name</c>, or <c>::name</c> for a global.</param>
/// <param name="Path">Its name if that is enough, or else its alias.</param>
internal sealed record Root(SourceVariable Variable, IFrame? Frame, string Alias, string Path)
{
    private const int MostInFrame = 200;
    private const int MostGlobals = 1000;

    /// <summary>Those of the innermost frame, then the globals, then those of the other frames.</summary>
    public static IEnumerable<Root> All(IReadOnlyList<IFrame> frames, IReadOnlyList<SourceVariable> globals)
    {
        List<Root> innermost = [.. frames.Take(1).SelectMany(frame => In(frame, isInnermost: true))];
        var hidden = innermost.Select(root => root.Path).ToHashSet();
        Dictionary<string, int> namesakes = [];
        return
        [
            .. innermost,
            .. globals.Take(MostGlobals).Select(global =>
            {
                int count = namesakes[global.Name] = namesakes.GetValueOrDefault(global.Name) + 1;
                string name = count == 1 ? global.Name : $"{global.Name}~{count}";
                return new Root(global, null, "::" + name, hidden.Contains(name) ? "::" + name : name);
            }),
            .. frames.Skip(1).SelectMany(frame => In(frame, isInnermost: false)),
        ];
    }

    /// <summary>Whether it is this variable, maybe of another compilation of the same text.</summary>
    public bool Is(SourceVariable other) =>
        other.Name == Variable.Name && other.Definition.Start == Variable.Definition.Start
        && other.Definition.File?.Name == Variable.Definition.File?.Name;

    private static IEnumerable<Root> In(IFrame frame, bool isInnermost) =>
        from variable in frame.Step.Variables.Where(variable => variable.Role != VariableRole.Global).TakeLast(MostInFrame)
        let alias = $"{frame.Id}:{variable.Name}"
        select new Root(variable, frame, alias, isInnermost ? variable.Name : alias);
}
