using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Languages.TocLang.Library.Heap;
using Toc.Core.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>stdlib.h.</summary>
internal static class CStdlib
{
    private static LinearMemory Memory => RunContext.Current.Memory;

    [CFunction("void *malloc(size_t size)")]
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Malloc(RunContext run, ulong size) => run.State<Allocator>().Allocate(size);

    [CFunction("void *calloc(size_t count, size_t size)")]
    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Calloc(RunContext run, ulong count, ulong size) =>
        run.State<Allocator>().AllocateZeroed((ulong)CMemory.ArraySize(count, size));

    [CFunction("void *realloc(void *block, size_t size)")]
    public static long Realloc(RunContext run, long block, ulong size) =>
        block == 0 ? Malloc(run, size) : run.State<Allocator>().Resize(block, size);

    [CFunction("void free(void *block)")]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Free(RunContext run, long block)
    {
        if (block != 0)
        {
            run.State<Allocator>().Free(block);
        }
    }

    /// <summary>Each variable is copied into the program's memory once.</summary>
    [CFunction("char *getenv(const char *name)")]
    public static long Getenv(long name)
    {
        if (ProgramEnvironment.Current[Encoding.UTF8.GetString(Memory.String(name))] is not { } value)
        {
            return 0;
        }

        var copies = RunContext.Current.State<Dictionary<string, long>>();
        return copies.TryGetValue(value, out long copy) ? copy : copies[value] = Duplicate(Encoding.UTF8.GetBytes(value));
    }

    [CFunction("void exit(int code)")]
    public static void Exit(int code) => RunContext.Exit(code);

    [CFunction("void abort(void)")]
    public static void Abort() => throw LibcFaults.Aborted();

    [CFunction("int abs(int x)")]
    [Effects(Effect.Pure, Folds = true)]
    public static int Abs(int x) => x < 0 ? -x : x;

    [CFunction("long labs(long x)")]
    [CFunction("long long llabs(long long x)")]
    [Effects(Effect.Pure, Folds = true)]
    public static long Labs(long x) => x < 0 ? -x : x;

    [CFunction("int atoi(const char *s)")]
    public static int Atoi(long s) => (int)Atol(s);

    [CFunction("long atol(const char *s)")]
    public static long Atol(long s) => Strtol(s, 0, 10);

    [CFunction("double atof(const char *s)")]
    public static double Atof(long s) => Strtod(s, 0);

    [CFunction("long strtol(const char *s, char **end, int base)")]
    public static long Strtol(long s, long end, int radix) => Report(NumberParser.ParseInteger(Memory.BytesFrom(s), radix), s, end);

    [CFunction("double strtod(const char *s, char **end)")]
    public static double Strtod(long s, long end) => Report(NumberParser.ParseFloat<double>(Memory.BytesFrom(s)), s, end);

    [CFunction("int rand(void)")]
    [Effects(Effect.Writes)]
    public static int Rand() => RunContext.Current.State<RandomSequence>().Next();

    [CFunction("void srand(unsigned seed)")]
    [Effects(Effect.Writes)]
    public static void Srand(uint seed) => RunContext.Current.State<RandomSequence>().Seed(seed);

    [CFunction("void qsort(void *items, size_t count, size_t size, int (*compare)())")]
    public static void Qsort(long items, ulong count, ulong size, nint compare)
    {
        if (count > 1 && size > 0)
        {
            var scratch = new byte[Memory.Bytes(items, CMemory.ArraySize(count, size)).Length];
            new MergeSort(Memory, (int)size, scratch, compare).Sort(items, (int)count);
        }
    }

    /// <summary>A C string on the heap, or null if there is no room.</summary>
    public static long Duplicate(ReadOnlySpan<byte> text)
    {
        long copy = Malloc(RunContext.Current, (ulong)text.Length + 1);
        if (copy != 0)
        {
            Memory.StoreString(copy, text);
        }

        return copy;
    }

    private static T Report<T>((T Value, int Length) number, long start, long endPointer)
    {
        if (endPointer != 0)
        {
            Memory.Write(endPointer, start + number.Length);
        }

        return number.Value;
    }
}
