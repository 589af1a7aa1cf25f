using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The state of one run.</summary>
internal sealed class TomRuntime
{
    private ConditionalWeakTable<TomObject, TomObject>? _attachments;
    private ConditionalWeakTable<TomObject, object>? _identityHashes;
    private TomObject? _blankAttachment;

    public static TomRuntime Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => RunContext.Current.State<TomRuntime>();
    }

    public ClassDirectory Classes { get; private set; } = null!;

    public Callbacks Callbacks { get; } = new(RunContext.Current.Control);

    public DynamicScope Scope { get; set; } = DynamicScope.Outermost;

    /// <summary>The throw that is unwinding the stack.</summary>
    public object? Throw { get; set; }

    /// <summary>Begins the run, and gives the program's arguments.</summary>
    public static TomObject Start(ClassDirectory classes)
    {
        Current.Classes = classes;
        return ObjectArray.Of(NativeClass.ObjectArray, RunContext.Current.Arguments.Select(classes.String));
    }

    /// <summary>Ends <c>main</c>. Exiting costs an exception, which a program that succeeds is spared.</summary>
    public static void Finish(int exitCode)
    {
        if (exitCode != 0)
        {
            RunContext.Exit(exitCode);
        }
    }

    /// <summary>Enables the variables that no layout has room for, such as those that an extension gives to strings.</summary>
    /// <param name="blank">A record of all such variables, which is copied for each object that uses one.</param>
    public static void AllowAttachments(TomObject blank) => (Current._attachments, Current._blankAttachment) = ([], blank);

    /// <summary>Has identity hashes drawn from the seed. That is slower, so it is only for a program that could tell.</summary>
    public static void SeedIdentityHashes() => Current._identityHashes = [];

    [Effects(Effect.Writes)]
    public static TomObject AttachmentOf(TomObject owner) =>
        Current._attachments!.GetValue(owner, _ => Current._blankAttachment!.Duplicate());

    public static TomObject Copy(TomObject original)
    {
        var copy = original.Duplicate();
        if (Current._attachments is { } attachments && attachments.TryGetValue(original, out var attachment))
        {
            attachments.Add(copy, attachment.Duplicate());
        }

        return copy;
    }

    /// <summary>For the debugger, which must not make one.</summary>
    public TomObject PeekAtAttachment(TomObject owner) => _attachments!.TryGetValue(owner, out var found) ? found : _blankAttachment!;

    public int IdentityHashOf(TomObject value) => _identityHashes is null
        ? RuntimeHelpers.GetHashCode(value)
        : (int)_identityHashes.GetValue(value, _ => Chance.Current.NextBelow(int.MaxValue));
}
