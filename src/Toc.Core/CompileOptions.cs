using System.Reflection;
using Toc.Core.Emit;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;

namespace Toc.Core;

internal sealed record CompileOptions
{
    public Limits Limits { get; init; } = new();

    /// <summary>Of the run, and of code that runs while compiling.</summary>
    public Seed Seed { get; init; } = Seed.Fresh();

    /// <summary>The code is for the debugger.</summary>
    public bool Debugs { get; init; }

    /// <summary>Probes all code that is run. Listings show the program without it.</summary>
    public IInstrument? Instrument { get; init; }

    public bool Optimize { get; init; } = true;

    /// <summary>What optimising consists of.</summary>
    public IReadOnlyList<Pass> Passes { get; init; } = Pass.All;

    /// <summary>The names of passes to leave out of the program. Compile-time code has them all, so analysis is not affected.</summary>
    public IReadOnlyList<string> Skip { get; init; } = [];

    /// <summary>Has the JIT compile a method, and gives the listing that it printed. Null in a process that cannot catch one.</summary>
    public Func<MethodInfo, string>? JitListingOf { get; init; }

    /// <summary>Verify the IR after every pass, and not only as lowered.</summary>
    public bool VerifyPasses { get; init; }

    /// <summary>Also analyse the source files that nothing includes yet, as someone who is editing them would want.</summary>
    public bool ChecksLooseFiles { get; init; }
}
