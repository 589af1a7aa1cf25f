namespace Toc.Core.Tooling;

/// <summary>How far a program must be compiled.</summary>
internal enum Depth
{
    Source,
    Analysis,
    Code,
}

/// <summary>
/// Something that is asked of a program. It goes to a worker blank and comes back with its answer filled in. The code that carries
/// it is generated from its fields, so they and the answer are plain records, lists, numbers and strings, shaped as the API shows them.
/// </summary>
internal abstract record Question
{
    public virtual Depth Depth => Depth.Analysis;

    /// <summary>What the user is told is too large to show.</summary>
    public virtual string Subject => "answer";

    /// <param name="remarks">Takes any diagnostics that answering finds and compiling does not.</param>
    /// <exception cref="TooLargeToShowException">The answer would not fit in a reply.</exception>
    public abstract Question AnsweredFor(Compilation compilation, List<Diagnostic> remarks);
}

internal abstract record Question<T> : Question
    where T : class
{
    /// <summary>Null until it has been asked, and where there is nothing to say.</summary>
    public T? Answer { get; init; }

    public override Question AnsweredFor(Compilation compilation, List<Diagnostic> remarks) =>
        this with { Answer = Ask(compilation, remarks) };

    public abstract T? Ask(Compilation compilation);

    protected virtual T? Ask(Compilation compilation, List<Diagnostic> remarks) => Ask(compilation);
}

internal sealed class TooLargeToShowException : Exception;
