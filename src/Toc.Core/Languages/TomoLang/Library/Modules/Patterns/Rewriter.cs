using System.Globalization;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>Replaces the matches of several patterns in one search.</summary>
/// <param name="marker">Starts a reference to a capture in a replacement; empty for none.</param>
internal sealed class Rewriter(TomoText[] patterns, TomoText[] replacements, TomoText marker, bool isRecursive)
{
    private readonly TextBuilder _output = new();

    public TomoText Rewrite(TomoText text)
    {
        AddRewritten(text);
        return _output.Finish();
    }

    private void AddRewritten(TomoText text)
    {
        RunContext.CheckStack();
        var matchers = Array.ConvertAll(patterns, pattern => pattern.Length > 0 ? new Matcher(pattern, text) : null);
        var copied = 0;
        for (var at = 0; at < text.Length; at = Math.Max(at + 1, copied))
        {
            for (var i = 0; i < matchers.Length; i++)
            {
                if (matchers[i] is { } matcher && matcher.MatchAt(at))
                {
                    _output.AddText(text.Slice(copied, at));
                    AddExpanded(replacements[i], matcher);
                    copied = matcher.End;
                    break;
                }
            }
        }

        _output.AddText(text.Slice(copied, text.Length));
    }

    private void AddExpanded(TomoText replacement, Matcher match)
    {
        var at = 0;
        while (marker.Length > 0 && replacement.Find(marker, at) is >= 0 and var found)
        {
            _output.Add(replacement.Bytes[at..found]);
            at = found + marker.ByteCount;
            var rest = replacement.Bytes[at..];
            var digits = rest[..(rest.Length - rest.TrimStart("0123456789"u8).Length)];
            var isDoubled = replacement.Matches(marker, at);
            if (isDoubled || digits.IsEmpty)
            {
                _output.Add(marker.Bytes);
                at += isDoubled ? marker.ByteCount : 0;
            }
            else
            {
                AddCapture(digits, match);
                at += digits.Length + (rest[digits.Length..].StartsWith((byte)';') ? 1 : 0);
            }
        }

        _output.Add(replacement.Bytes[at..]);
    }

    private void AddCapture(ReadOnlySpan<byte> digits, Matcher match)
    {
        var number = int.TryParse(digits, CultureInfo.InvariantCulture, out var written) ? written : int.MaxValue;
        var (text, kind) = match.Parts().ElementAtOrDefault(number);
        if (text is null)
        {
            var (wanted, count) = (Failures.Brief(TomoText.OfUtf8(digits)), match.Parts().Count() - 1);
            throw Failures.BadArgument($"The replacement asks for capture {wanted}, but the pattern has {count}.");
        }

        if (isRecursive && kind == Capture.Bracketed)
        {
            AddRewritten(text);
        }
        else
        {
            _output.AddText(text);
        }
    }
}
