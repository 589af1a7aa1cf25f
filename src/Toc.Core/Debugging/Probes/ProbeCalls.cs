using System.Diagnostics;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>Hears from the probes, once the step in <see cref="ProbeWords.Stop"/> has come.</summary>
internal abstract class ProbeListener
{
    /// <summary>The newest call is at a step.</summary>
    public abstract void Arrive();

    /// <summary>The newest call is about to return.</summary>
    public abstract void Leave();

    /// <summary>The newest call is at the start of a <see cref="Ir.Step.Advance"/>.</summary>
    public abstract void Advance();
}

/// <summary>What probes call in code that can go on after a look. They take a site only so that none need be stored.</summary>
internal static class Pausing
{
    public static void Arrive(ProbeListener listener, Site _) => listener.Arrive();

    public static void Leave(ProbeListener listener, Site _) => listener.Leave();

    public static void Advance(ProbeListener listener, Site _) => listener.Advance();
}

/// <summary>
/// What probes call in code that ends at the first step that is looked at. The JIT sees that nothing comes back, so it keeps values in
/// registers and the calls out of the way. The passes see no difference from <see cref="Pausing"/>, so variables have the same addresses.
/// </summary>
internal static class Halting
{
    public static void Arrive(Site _)
    {
        ((ProbeListener)RunContext.Current.Stepper!).Arrive();
        throw new UnreachableException();
    }

    public static void Leave(Site _)
    {
    }

    public static void Advance(Site _)
    {
    }
}
