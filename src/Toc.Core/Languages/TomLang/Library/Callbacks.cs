using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The messages that the library sends.</summary>
internal enum Callback
{
    Write,
    Equal,
    Hash,
    Compare,
    ForwardDelegate,
}

/// <summary>
/// Every call from the library into generated code. The messages that the library sends go through the program's dispatch only
/// if the program has a method for them; otherwise they are virtual calls.
/// </summary>
/// <param name="control">Holds the site of the send that the library is serving, which is put back after each callback.</param>
internal sealed unsafe class Callbacks(ControlBlock control)
{
    private readonly nint[] _senders = new nint[(int)Callback.ForwardDelegate + 1];

    /// <param name="sender">A function with the selector's own signature that sends it.</param>
    public static void Install(int message, nint sender) => TomRuntime.Current.Callbacks._senders[message] = sender;

    public void Write(TomObject value, Printer printer)
    {
        if (Sender(Callback.Write) is not 0 and var sender)
        {
            var site = control.LastCall;
            Back(site, ((delegate*<TomObject, TomObject, TomObject?>)sender)(value, printer.Stream));
        }
        else
        {
            value.WriteTo(printer);
        }
    }

    /// <summary>nil is equal only to nil.</summary>
    public bool Equal(TomObject? value, TomObject? other)
    {
        if (value is null || other is null)
        {
            return value == other;
        }

        var site = control.LastCall;
        return Sender(Callback.Equal) is not 0 and var sender
            ? Back(site, ((delegate*<TomObject, TomObject, bool>)sender)(value, other))
            : value.IsEqualTo(other);
    }

    public int Hash(TomObject value)
    {
        var site = control.LastCall;
        return Sender(Callback.Hash) is not 0 and var sender ? Back(site, ((delegate*<TomObject, int>)sender)(value)) : value.Hash();
    }

    public int Compare(TomObject? value, TomObject? other)
    {
        var site = control.LastCall;
        return Sender(Callback.Compare) is not 0 and var sender
            ? Back(site, ((delegate*<TomObject?, TomObject?, int>)sender)(value, other))
            : (value ?? Messaging.Resolve(value, TomRuntime.Current.Classes.Compare)).Compare(other);
    }

    public TomObject? ForwardDelegate(TomObject value, TomSelector selector)
    {
        var site = control.LastCall;
        return Sender(Callback.ForwardDelegate) is not 0 and var sender
            ? Back(site, ((delegate*<TomObject, TomSelector, TomObject?>)sender)(value, selector))
            : value;
    }

    /// <param name="arguments">Already checked against the selector's.</param>
    /// <param name="expected">Passed on to a selector with a dynamic result.</param>
    public DynamicValue Invoke(TomSelector selector, TomObject? receiver, PlainValues arguments, RuntimeType expected)
    {
        RunContext.CheckStack();
        var site = control.LastCall;
        return Back(site, ((delegate*<TomObject?, PlainValues, RuntimeType, DynamicValue>)selector.Invoker)(receiver, arguments, expected));
    }

    public TomObject? Handle(nint handler, object frame, TomCondition condition)
    {
        var site = control.LastCall;
        return Back(site, ((delegate*<object, TomObject, TomObject?>)handler)(frame, condition));
    }

    private nint Sender(Callback message) => _senders[(int)message];

    private T Back<T>(Site site, T result)
    {
        control.LastCall = site;
        return result;
    }
}
