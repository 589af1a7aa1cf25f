using System.Runtime.InteropServices;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>
/// Matches one pattern in one text, by backtracking without recursion. Every element but the last is lazy. Dead ends are remembered,
/// so the time grows with the product of the two lengths, and not with a power of the text's.
/// </summary>
internal sealed class Matcher(TomoText pattern, TomoText subject)
{
    /// <summary>Most matches backtrack too little for remembering to pay.</summary>
    private const int RetriesBeforeRemembering = 256;

    private readonly Element[] _elements = PatternParser.Parse(pattern);
    private readonly Subject _text = new(subject);

    /// <summary>Element <c>i</c> runs from bound <c>i</c> to the next.</summary>
    private readonly int[] _bounds = new int[pattern.Length + 1];
    private readonly int[] _counts = new int[pattern.Length];

    /// <summary>The elements and positions from which the rest of the pattern was tried since the last match, and so failed.</summary>
    /// <remarks>A bit for each, 64 to a word.</remarks>
    private Dictionary<long, ulong>? _tried;
    private int _retries;

    public int Start => _bounds[0];

    public int End => _bounds[_elements.Length];

    /// <summary>The whole of the latest match, and then its captures.</summary>
    public IEnumerable<(TomoText Text, Capture Kind)> Parts()
    {
        yield return (subject.Slice(Start, End), Capture.Whole);
        for (var i = 0; i < _elements.Length; i++)
        {
            if (_elements[i].Capture is not Capture.None and var kind)
            {
                var marks = kind == Capture.Whole ? 0 : 1;
                yield return (subject.Slice(_bounds[i] + marks, _bounds[i + 1] - marks), kind);
            }
        }
    }

    /// <summary>Finds the first match that starts at a cluster from this position on. An empty pattern has none.</summary>
    public bool Search(int from)
    {
        for (; from < _text.Length && _elements.Length > 0; from++)
        {
            if (MatchAt(from))
            {
                return true;
            }
        }

        return false;
    }

    public bool MatchAt(int position)
    {
        _bounds[0] = position;
        var isFresh = true;
        for (var i = 0; i < _elements.Length; i += isFresh ? 1 : -1)
        {
            if (i < 0)
            {
                return false;
            }

            isFresh = isFresh ? Begin(i) : Extend(i);
        }

        (_tried, _retries) = (null, 0);
        return true;
    }

    /// <summary>Takes an element's least count, or for the last element as many as it can.</summary>
    private bool Begin(int i)
    {
        var element = _elements[i];
        var isLast = i == _elements.Length - 1;
        (_bounds[i + 1], _counts[i]) = (_bounds[i], 0);
        while (_counts[i] < (isLast ? element.Most : element.Least))
        {
            if (!Repeat(i))
            {
                return _counts[i] >= element.Least;
            }
        }

        return isLast || IsUntried(i) || (element.Most != Element.Unbounded && Extend(i));
    }

    /// <summary>Takes more repetitions, up to a position from which the rest has not been tried.</summary>
    private bool Extend(int i)
    {
        while (_counts[i] < _elements[i].Most && Repeat(i))
        {
            _tried ??= ++_retries > RetriesBeforeRemembering ? [] : null;
            if (IsUntried(i))
            {
                return true;
            }

            // With no limit to its count, the earlier visit went on to every later position too.
            if (_elements[i].Most == Element.Unbounded)
            {
                break;
            }
        }

        return false;
    }

    private bool IsUntried(int i)
    {
        if (_tried is null)
        {
            return true;
        }

        var (index, bit) = Math.DivRem(((long)i * (_text.Length + 1)) + _bounds[i + 1], 64);
        ref var word = ref CollectionsMarshal.GetValueRefOrAddDefault(_tried, index, out _);
        return word != (word |= 1UL << (int)bit);
    }

    private bool Repeat(int i)
    {
        var end = _elements[i].Step(_text, _bounds[i + 1]);
        if (end != Subject.NoMatch)
        {
            _bounds[i + 1] = end;
            _counts[i]++;
        }

        return end != Subject.NoMatch;
    }
}
