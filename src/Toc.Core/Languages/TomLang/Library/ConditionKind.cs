namespace Toc.Core.Languages.TomLang.Library;

/// <summary>One of the predefined condition classes, which programs see as global constants.</summary>
internal sealed class ConditionKind(string name, ConditionKind? parent, string explanation)
{
    public static readonly ConditionKind Root = new("condition", null, "The root of the condition classes.");
    public static readonly ConditionKind Warning = new("warning", Root, "Conditions that need not stop anything.");
    public static readonly ConditionKind Serious = new("serious-condition", Root, "Conditions that must be dealt with.");
    public static readonly ConditionKind Error = new("error", Serious, "Something went wrong.");
    public static readonly ConditionKind NilReceiver = new("nil-receiver", Error, "A message was sent to nil.");
    public static readonly ConditionKind StreamError = new("stream-error", Error, "A stream failed.");
    public static readonly ConditionKind EndOfStream = new("stream-eos", StreamError, "A byte was read at the end of a stream.");
    public static readonly ConditionKind Program = new("program-condition", Error, "The program broke a rule of the language.");
    public static readonly ConditionKind Unrecognized = new("unrecognized-selector", Program, "The receiver has no method for a message.");
    public static readonly ConditionKind UncaughtThrow = new("uncaught-throw", Program, "No active catch has the tag that was thrown to.");
    public static readonly ConditionKind Type = new("type-condition", Program, "A value is not of a type that can be used.");
    public static readonly ConditionKind Range = new("range-condition", Program, "An index, a range or a size is out of bounds.");
    public static readonly ConditionKind Contract = new("condition-condition", Program, "A precondition or a postcondition failed.");

    public static IReadOnlyList<ConditionKind> All { get; } =
        [Root, Warning, Serious, Error, NilReceiver, StreamError, EndOfStream, Program, Unrecognized, UncaughtThrow, Type, Range, Contract];

    public string Name { get; } = name;

    public ConditionKind? Parent { get; } = parent;

    public string Explanation { get; } = explanation;
}
