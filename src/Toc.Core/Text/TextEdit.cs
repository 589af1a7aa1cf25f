namespace Toc.Core.Text;

/// <summary>Replaces a range of a file, given as UTF-16 offsets into its text as it was sent.</summary>
internal sealed record TextEdit(string File, int Start, int End, string Text);
