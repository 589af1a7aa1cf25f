using System.Diagnostics.CodeAnalysis;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>
/// The <c>catch</c>es and handlers that are active. A scope never changes: generated code remembers the current one on the way
/// into a construct and restores it on every way out.
/// </summary>
internal sealed class DynamicScope
{
    private readonly Catch? _catches;
    private readonly Handler? _handlers;

    private DynamicScope(Catch? catches, Handler? handlers) => (_catches, _handlers) = (catches, handlers);

    public static DynamicScope Outermost { get; } = new(null, null);

    [Effects(Effect.Reads)]
    public static DynamicScope Save() => TomRuntime.Current.Scope;

    [Effects(Effect.Writes)]
    public static void Restore(DynamicScope saved) => TomRuntime.Current.Scope = saved;

    [Effects(Effect.Writes)]
    public static void EnterCatch(DynamicScope outer, TomObject? tag, RuntimeType type) =>
        Restore(new(new(tag, type, outer._catches), outer._handlers));

    /// <summary>The handler that is added last is tried first.</summary>
    /// <param name="outer">The scope around the handler's <c>bind</c>.</param>
    /// <param name="frame">The variables that the handler shares with its method.</param>
    [Effects(Effect.Writes)]
    public static void AddHandler(DynamicScope outer, TomObject? conditionClass, nint code, object frame) =>
        Restore(new(outer._catches, new(conditionClass, code, frame, Save()._handlers, outer._handlers)));

    [DoesNotReturn]
    public static void Throw(TomObject tag, DynamicValue value)
    {
        var target = Save()._catches;
        while (target is not null && target.Tag != tag)
        {
            target = target.Outer;
        }

        if (target is null)
        {
            throw TomCondition.Raise(ConditionKind.UncaughtThrow, tag, $"no active catch has this tag, {Arguments.Describe(tag)}");
        }

        if (value.Type != RuntimeType.Void && !value.Type.ConvertsTo(target.Type))
        {
            throw TomCondition.Raise(ConditionKind.Type, tag, $"{value.Type} was thrown to a catch of type {target.Type}");
        }

        Resume(new Thrown(target, value.Type == RuntimeType.Void ? new(target.Type) : value));
        RunContext.Unwind();
    }

    /// <summary>The value of the throw under way if it is for the <c>catch</c> entered from this scope, and otherwise null.</summary>
    [Effects(Effect.Reads)]
    public static DynamicValue? ThrownTo(DynamicScope outer) =>
        TomRuntime.Current.Throw is Thrown thrown && ReferenceEquals(thrown.Target.Outer, outer._catches) ? thrown.Value : null;

    /// <summary>The throw under way, for a cleanup to keep, since that may throw and catch by itself.</summary>
    [Effects(Effect.Reads)]
    public static object? Suspend() => TomRuntime.Current.Throw;

    [Effects(Effect.Writes)]
    public static void Resume(object? thrown) => TomRuntime.Current.Throw = thrown;

    /// <summary>Runs the handlers for a condition on top of the stack, innermost first, and gives the answer it stopped at.</summary>
    public static TomObject? Offer(TomCondition condition, bool stopsAtAnswer)
    {
        RunContext.CheckStack();
        var scope = Save();
        for (var handler = scope._handlers; handler is not null; handler = handler.Next)
        {
            if (condition.Class?.Descends(handler.Class) == true)
            {
                Restore(new(scope._catches, handler.OutsideBind));
                var answer = TomRuntime.Current.Callbacks.Handle(handler.Code, handler.Frame, condition);
                Restore(scope);
                if (stopsAtAnswer && answer != condition)
                {
                    return answer;
                }
            }
        }

        return null;
    }

    private sealed record Catch(TomObject? Tag, RuntimeType Type, Catch? Outer);

    /// <param name="OutsideBind">The handlers that stay active while this one runs.</param>
    private sealed record Handler(TomObject? Class, nint Code, object Frame, Handler? Next, Handler? OutsideBind);

    private sealed record Thrown(Catch Target, DynamicValue Value);
}
