namespace Toc.Core.Languages;

/// <summary>A C# method that a language's library declares as one of its functions.</summary>
/// <param name="Method">As the IR names it: <c>TomoList.Insert</c>.</param>
/// <param name="Function">As the language names it.</param>
/// <param name="Description">What the declaration says that it does, if anything.</param>
internal sealed record LibraryCall(string Method, string Function, string? Description);
