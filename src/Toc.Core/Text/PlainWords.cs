namespace Toc.Core.Text;

internal static class PlainWords
{
    /// <summary>The runs of letters, digits and underscores in any text, with no regard to comments or quotes.</summary>
    /// <param name="joinedBy">Further characters that a word may hold.</param>
    public static IEnumerable<string> In(string text, string joinedBy = "")
    {
        for (int start = 0, end = 0; start < text.Length; start = ++end)
        {
            while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_' || joinedBy.Contains(text[end])))
            {
                end++;
            }

            if (end > start)
            {
                yield return text[start..end];
            }
        }
    }
}
