using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Arguments;

/// <summary>Fills the parameters of <c>main</c> from the program's arguments.</summary>
/// <param name="usage">The file's USAGE metadata.</param>
/// <param name="help">The file's HELP metadata.</param>
internal sealed class CommandLine(string program, string? usage, string? help) : IRewindable
{
    private readonly List<(MainParameter Parameter, Shape Shape)> _parameters = [];
    private readonly Dictionary<int, Pointer> _values = [];

    public void Declare(MainParameter parameter, Shape shape) => _parameters.Add((parameter, shape));

    /// <summary>Returns only if <c>main</c> should run.</summary>
    public void Parse()
    {
        var context = RunContext.Current;
        var text = new HelpText(program, _parameters);
        try
        {
            var words = new ArgumentWords(context.Arguments);
            var rest = TakeFlags(words);
            var flags = rest.TakeWhile(word => word != ArgumentWords.EndOfFlags).Where(ArgumentWords.IsFlag).ToList();
            if (flags.Exists(flag => flag is "--help" or "-h" or "--version" or "-v"))
            {
                context.Output.Write(Channel.Output, flags.Exists(flag => flag is "--help" or "-h") ? text.Help(usage, help) : "v0\n");
                RunContext.Exit(0);
            }

            TakePositions(flags is [var unknown, ..] ? throw new UsageException($"Unknown flag: {unknown}") : rest);
        }
        catch (UsageException problem)
        {
            context.Output.Write(Channel.Error, $"{problem.Message}\n{text.Usage(usage)}\n");
            RunContext.Exit(1);
        }
    }

    /// <summary>If not, the parameter has a default.</summary>
    public bool IsGiven(int index) => _values.ContainsKey(index);

    public T Value<T>(int index) => Pointers.Load<T>(_values[index]);

    public void Rewind()
    {
        _parameters.Clear();
        _values.Clear();
    }

    public override string ToString() => program;

    /// <summary>Returns the words that are left.</summary>
    private List<string> TakeFlags(ArgumentWords words)
    {
        List<string> rest = [];
        while (words.TakeBeforeEndOfFlags() is { } word)
        {
            if (!ArgumentWords.IsFlag(word) || !(word[1] == '-' ? TakeLongFlag(word[2..], words) : TakeAliases(word[1..], words)))
            {
                rest.Add(word);
            }
        }

        return [.. rest, .. words.Remaining];
    }

    private bool TakeLongFlag(string word, ArgumentWords words)
    {
        var parts = word.Split('=', 2);
        var index = _parameters.FindIndex(
            known => known.Parameter.Flag == parts[0] || (known.Parameter.Alias?.Length > 1 && known.Parameter.Alias == parts[0]));
        if (index >= 0)
        {
            Fill(index, parts is [_, var attached] ? attached : null, words);
            return true;
        }

        index = _parameters.FindIndex(known => ArgumentReader.IsSwitch(known.Shape) && word == $"no-{known.Parameter.Flag}");
        if (index >= 0)
        {
            Fill(index, "no", words);
        }

        return index >= 0;
    }

    /// <summary>Any number of one-letter switches, perhaps ending with a letter that takes a value.</summary>
    private bool TakeAliases(string letters, ArgumentWords words)
    {
        for (var i = 0; i < letters.Length; i++)
        {
            var index = _parameters.FindIndex(known => known.Parameter.Alias == letters[i..(i + 1)]);
            if (index < 0)
            {
                return i == 0 ? false : throw new UsageException($"Unknown flag: -{letters[i..]} in -{letters}");
            }

            var rest = letters[(i + 1)..];
            if (rest.StartsWith('=') || !ArgumentReader.IsSwitch(_parameters[index].Shape))
            {
                Fill(index, rest.Length == 0 ? null : rest[0] == '=' ? rest[1..] : rest, words);
                break;
            }

            Fill(index, null, words);
        }

        return letters.Length > 0;
    }

    private void Fill(int index, string? attached, ArgumentWords following)
    {
        var (parameter, shape) = _parameters[index];
        attached ??= ArgumentReader.IsSwitch(shape) ? "yes" : null;
        var words = attached is null ? following : ArgumentWords.Attached(attached, ArgumentReader.TakesSeveralWords(shape));
        _values[index] = new ArgumentReader(parameter, words).Read(shape);
        if (attached is not null && words.Remaining.FirstOrDefault() is { } extra)
        {
            throw new UsageException($"Too many values for {parameter.Flag}: {extra}");
        }
    }

    private void TakePositions(List<string> rest)
    {
        var words = new ArgumentWords(rest) { CrossesEndOfFlags = true };
        for (var index = 0; index < _parameters.Count; index++)
        {
            var (parameter, shape) = _parameters[index];
            if (!IsGiven(index) && words.PeekValue() is not null)
            {
                _values[index] = new ArgumentReader(parameter, words).Read(shape);
            }
            else if (!IsGiven(index) && parameter.Default is null)
            {
                throw new UsageException($"Missing required argument: {parameter.Flag}");
            }
        }

        if ((words.PeekValue() ?? words.Remaining.FirstOrDefault()) is { } stray)
        {
            throw new UsageException($"Unexpected argument: {stray}");
        }
    }
}
