using Toc.Core.Ir;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Engine;

/// <summary>A program written straight in the IR. It stands in as a language, so it takes the same path as any other.</summary>
internal sealed class IrProgram(Action<IrProgram, IrBuilder> main) : ILanguage
{
    private const int Lines = 1000;

    private static readonly SourceFile File = new("test.ir", new string('\n', Lines));

    public string Name => "ir";

    public string Extension => ".ir";

    public IEnumerable<string> Keywords => [];

    public Core.Formatting.Formatter Formatter => throw new NotSupportedException("It has no source.");

    public string WarmUpProgram => "";

    public IrModule Module { get; private set; } = null!;

    public static Span Line(int line) => new(File, (line - 1) % Lines, (line - 1) % Lines);

    public static void Print(IrBuilder builder, Value value) => builder.Call(
        HostMethod.Of(typeof(TestLibrary), value.Type.IsFloat ? nameof(TestLibrary.PrintFloat) : nameof(TestLibrary.PrintInteger)),
        builder.Convert(value, value.Type.IsFloat ? IrType.F64 : IrType.I64));

    public ProgramLowering Analyze(CompilationContext context)
    {
        Module = context.Module;
        return () => Module.AddFunction("main", Line(1), IrType.Void).Define(builder => main(this, builder));
    }

    public Outcome Run(CompileOptions? options = null) => Outcome.Of(this, [File], options, "", []);

    /// <summary>The instructions of one function after the last pass.</summary>
    public List<string> Optimized(string function)
    {
        var compilation = new Compilation(this, [File], new MemoryConsole(), Outcome.Optimized);
        var stages = new IrListing().Ask(compilation) ?? throw compilation.Build().InternalError!;
        return [.. stages[^2].Functions!.Single(listing => listing.Name == function).Blocks.SelectMany(
            block => block.Lines).Select(line => line.Op).OfType<string>()];
    }
}

public static class TestLibrary
{
    public static void PrintInteger(long value) => RunContext.Current.Output.Write(Channel.Output, $"{value} ");

    public static void PrintFloat(double value) =>
        RunContext.Current.Output.Write(Channel.Output, FormattableString.Invariant($"{value:R} "));

    public static void Fail() => Fault.Raise("failed", "It failed.");

    public static void Pass() => RunContext.CheckStack();

    public static void Throw() => RunContext.Unwind();
}

/// <summary>Holds its type argument only by reference, as a library's list or pointer does.</summary>
public readonly struct Handle<T>(T value)
{
    private readonly T[] _cell = [value];

    public T Value => _cell[0];
}
