namespace Toc.Core.Runtime;

/// <summary>A constant of the program that a run changes. The debugger runs one build many times, and puts it back in between.</summary>
internal interface IRewindable
{
    void Rewind();
}
