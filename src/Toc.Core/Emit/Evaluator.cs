using Toc.Core.Ir;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Emit;

/// <summary>Runs code while compiling, with the engine that runs programs but a memory, heap and files of its own.</summary>
internal sealed class Evaluator
{
    /// <summary>Compile-time memory, with the static data so far. A returned frame stays readable until the next evaluation.</summary>
    public LinearMemory Memory => throw new NotImplementedException();

    /// <summary>
    /// Runs a function that takes nothing and gives an i64 (bits, or an address in <see cref="Memory"/>) or nothing. A fault
    /// or an exit is reported as an error and gives null; a limit stops the compilation.
    /// </summary>
    /// <param name="initializer">Made with <c>new Function</c> and used once. All that it can reach must be free of errors.</param>
    /// <param name="subject">What is being computed, for messages: <c>'TABLE'</c>, <c>this array length</c>.</param>
    public long? Evaluate(Function initializer, string subject, Span span) => throw new NotImplementedException();
}
