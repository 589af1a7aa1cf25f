namespace Toc.Core.Runtime;

/// <summary>Marks a language's text type, so that the IR's listing puts its constants in quotes.</summary>
internal interface IText;
