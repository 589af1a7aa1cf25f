using System.Text;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Library.Libc;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TocLang.Library;

/// <summary>A run without a program, on the test's own thread, for calling the C functions directly.</summary>
internal sealed class LibcRun : IDisposable
{
    private readonly MemoryConsole _console;
    private readonly RunContext.Activation _activation;

    public LibcRun(string input = "", long memoryBytes = 64 << 20, params SourceFile[] files)
    {
        var limits = new Limits { MemoryBytes = memoryBytes, VirtualFileBytes = 1000 };
        _console = new(input);
        Context = new(new(_console, limits.OutputBytes), new(_console), files, limits);
        _activation = Context.Activate();
    }

    public RunContext Context { get; }

    public LinearMemory Memory => Context.Memory;

    public string Stdout => _console.Text(Channel.Output);

    public string Stderr => _console.Text(Channel.Error);

    public static string FaultOf(Action call) => Assert.Throws<FaultException>(call).Code;

    public long Malloc(ulong size) => CStdlib.Malloc(Context, size);

    public long Calloc(ulong count, ulong size) => CStdlib.Calloc(Context, count, size);

    public long Realloc(long block, ulong size) => CStdlib.Realloc(Context, block, size);

    public void Free(long block) => CStdlib.Free(Context, block);

    /// <summary>A C string on the heap.</summary>
    public long New(string text, int room = 0)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        long address = Malloc((ulong)(bytes.Length + 1 + room));
        Memory.StoreString(address, bytes);
        return address;
    }

    public string Text(long address) => Encoding.UTF8.GetString(Memory.String(address));

    /// <summary>Pushes variable arguments as generated code does. An <c>nint</c> or a string is a pointer.</summary>
    public void Push(params object[] arguments)
    {
        foreach (object argument in arguments)
        {
            switch (argument)
            {
                case double number:
                    Varargs.PushFloat(number);
                    break;
                case string or nint:
                    Varargs.PushPointer(argument is string text ? New(text) : (nint)argument);
                    break;
                default:
                    Varargs.PushInteger(Convert.ToInt64(argument, null));
                    break;
            }
        }
    }

    public void Dispose()
    {
        _activation.Dispose();
        Context.Dispose();
    }
}
