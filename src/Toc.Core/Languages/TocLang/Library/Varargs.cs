using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>
/// The <c>...</c> of a C call. Once all arguments are evaluated, generated code pushes the variable ones here, left to right, and
/// calls the method with the fixed ones. Each keeps its class, so a format that asks for another is an error and not garbage.
/// </summary>
internal sealed class Varargs
{
    private readonly Queue<(ForeignClass Class, long Bits)> _arguments = [];

    private static Varargs Pending => RunContext.Current.State<PendingCall>().Arguments ??= new();

    [Effects(Effect.Writes)]
    public static void PushInteger(long value) => Pending._arguments.Enqueue((ForeignClass.Integer, value));

    [Effects(Effect.Writes)]
    public static void PushFloat(double value) => Pending._arguments.Enqueue((ForeignClass.Float, BitConverter.DoubleToInt64Bits(value)));

    [Effects(Effect.Writes)]
    public static void PushPointer(long address) => Pending._arguments.Enqueue((ForeignClass.Pointer, address));

    /// <summary>What was pushed for this call. A method takes it before anything can fail, so that none is left for the next.</summary>
    public static Varargs Take() => Interlocked.Exchange(ref RunContext.Current.State<PendingCall>().Arguments, null) ?? new();

    /// <summary>The bits of the next argument, for the conversion with that letter.</summary>
    public long Next(ForeignClass wanted, char letter)
    {
        if (!_arguments.TryDequeue(out var next))
        {
            throw LibcFaults.MissingArgument(letter);
        }

        return next.Class == wanted ? next.Bits : throw LibcFaults.WrongArgument(letter, wanted, next.Class);
    }

    private sealed class PendingCall
    {
        public Varargs? Arguments;
    }
}
