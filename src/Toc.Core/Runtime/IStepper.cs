namespace Toc.Core.Runtime;

/// <summary>The debugger, as the run time sees it.</summary>
internal interface IStepper
{
    /// <summary>How many steps have been taken. It depends on the run alone, and not on where the debugger is going.</summary>
    long Steps { get; }

    /// <summary>The statement that the innermost of the user's functions is running.</summary>
    Span Statement { get; }
}
