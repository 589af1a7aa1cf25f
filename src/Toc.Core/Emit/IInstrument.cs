using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>Puts code of its own into every function of a compilation, and is told what the engines do with it.</summary>
internal interface IInstrument
{
    /// <summary>What the run time is to see of a debugger, if this is one.</summary>
    IStepper? Stepper => null;

    /// <summary>How much stack the code gets, if not what a run would.</summary>
    long? StackBytes => null;

    /// <summary>Gives the copy of a lowered body that the passes then work on.</summary>
    Body Probe(Body lowered);

    /// <summary>An engine is about to call the program, with none of its calls in progress.</summary>
    void Entering(Engine engine)
    {
    }

    /// <summary>The program is ending in an error, and its calls are still on the stack.</summary>
    void Failing()
    {
    }
}
