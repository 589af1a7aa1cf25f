namespace Toc.Core.Runtime;

/// <summary>
/// A place in the program, as a number that generated code can pass for free. A library method may end with a parameter
/// of this type: the IR does not see it, and the emitter fills it in. Small methods that can fail should take one and hand
/// it to <see cref="Fault"/>; for any other call that can fail, the emitter stores the site in memory beforehand.
/// </summary>
internal enum Site
{
    /// <summary>Wherever the program last called the library.</summary>
    LastCall,
}
