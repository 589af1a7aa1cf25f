using System.Globalization;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Lowering;

/// <summary>What running code tells of its first steps, one a line. It is public so that emitted code can call it.</summary>
public sealed class StepTrace
{
    private const int MostSteps = 200;

    private readonly List<string> _lines = [];
    private bool _isFull;

    [Effects(Effect.Writes)]
    public void Arrive(string source)
    {
        _isFull = _lines.Count == MostSteps;
        if (!_isFull)
        {
            _lines.Add(source + " |");
        }
    }

    /// <summary>Shows a number or a text as itself, and anything else as its type.</summary>
    [Effects(Effect.Writes)]
    public void Show<T>(string name, string type, T value)
    {
        if (!_isFull)
        {
            bool isPlain = typeof(T).IsPrimitive || value is TomoInt or TomoText;
            _lines[^1] += isPlain ? $" {name}={Convert.ToString(value, CultureInfo.InvariantCulture)}" : $" {name}:{type}";
        }
    }

    public override string ToString() => string.Join('\n', _lines);
}
