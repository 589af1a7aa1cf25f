using System.Runtime.ExceptionServices;

namespace Toc.Core.Runtime;

/// <summary>A thread with a stack large enough for the compilers' recursion and, on top of that, a program's.</summary>
internal static class ProgramThread
{
    /// <summary>The most that a program's calls may use. The rest is for the compiler below them and the JIT above.</summary>
    public const int MaxProgramStackBytes = 64 << 20;

    private const int StackBytes = 128 << 20;

    [ThreadStatic]
    private static nuint _stackTop;

    /// <summary>How much of this thread's stack is in use.</summary>
    public static long UsedBytes => (long)(_stackTop - StackAddress());

    /// <summary>Whether so little is in use that a program's whole allowance, and a margin, would still fit.</summary>
    public static bool HasRoomForProgram => UsedBytes < StackBytes - MaxProgramStackBytes - (16 << 20);

    /// <summary>Runs work on such a thread and waits for it. A worker calls this once, round its main loop.</summary>
    public static T Run<T>(Func<T> work)
    {
        if (_stackTop != 0)
        {
            return work();
        }

        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                _stackTop = StackAddress();
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            StackBytes)
        { IsBackground = true, Name = "Program" };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }

    private static unsafe nuint StackAddress()
    {
        byte here;
        return (nuint)(&here);
    }
}
