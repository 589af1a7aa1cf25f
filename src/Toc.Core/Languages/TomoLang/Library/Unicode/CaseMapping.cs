using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Toc.Core.Text.Unicode;

namespace Toc.Core.Languages.TomoLang.Library.Unicode;

/// <summary>Unicode's full case mappings, with the final sigma and the dotless i of Turkish and Azeri.</summary>
internal sealed class CaseMapping(string text, bool turkic)
{
    private const int DottedCapitalI = 'İ';
    private const int DotlessSmallI = 'ı';

    private readonly UnicodeProperties _properties = UnicodeProperties.Instance;
    private readonly List<int> _input = CodePoints.Of(text);
    private readonly List<int> _output = [];

    public static string Upper(string text, bool turkic) => new CaseMapping(text, turkic).Map((mapping, i) => mapping.AddUpper(i));

    public static string Lower(string text, bool turkic) => new CaseMapping(text, turkic).Map((mapping, i) => mapping.AddLower(i));

    public static string Fold(string text, bool turkic) => new CaseMapping(text, turkic).Map((mapping, i) => mapping.AddFolded(i));

    public static string Title(string text, bool turkic)
    {
        var capitalised = false;
        return new CaseMapping(text, turkic).Map((mapping, i) =>
        {
            capitalised &= mapping.IsInWord(i);
            if (!capitalised && mapping.IsCased(i))
            {
                mapping.AddCapital(i, mapping._properties.Title);
                capitalised = true;
            }
            else if (capitalised)
            {
                mapping.AddLower(i);
            }
            else
            {
                mapping._output.Add(mapping._input[i]);
            }
        });
    }

    private static bool IsMark(int codePoint) => CharUnicodeInfo.GetUnicodeCategory(codePoint)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    private string Map(Action<CaseMapping, int> add)
    {
        for (var i = 0; i < _input.Count; i++)
        {
            add(this, i);
        }

        return CodePoints.Join(CollectionsMarshal.AsSpan(_output));
    }

    private void AddUpper(int index) => AddCapital(index, _properties.Upper);

    private void AddCapital(int index, Dictionary<int, int[]> mappings) =>
        Add(turkic && _input[index] == 'i' ? DottedCapitalI : _input[index], mappings);

    private void AddLower(int index)
    {
        var isFinalSigma = _input[index] == 'Σ' && HasLetterBeside(index, -1) && !HasLetterBeside(index, 1);
        Add(isFinalSigma ? 'ς' : WithTurkicSmallI(_input[index]), _properties.Lower);
    }

    private void AddFolded(int index) => Add(WithTurkicSmallI(_input[index]), _properties.Folded);

    private int WithTurkicSmallI(int codePoint) => codePoint switch
    {
        'I' when turkic => DotlessSmallI,
        DottedCapitalI when turkic => 'i',
        _ => codePoint,
    };

    private void Add(int codePoint, Dictionary<int, int[]> mappings)
    {
        if (mappings.TryGetValue(codePoint, out var mapped))
        {
            _output.AddRange(mapped);
        }
        else
        {
            _output.Add(codePoint);
        }
    }

    private bool IsCased(int index) =>
        CharUnicodeInfo.GetUnicodeCategory(_input[index])
            is UnicodeCategory.UppercaseLetter or UnicodeCategory.LowercaseLetter or UnicodeCategory.TitlecaseLetter;

    private bool IsInWord(int index) => _input[index] switch
    {
        '_' => true,
        '\'' or '’' or '.' or ':' => HasLetterBeside(index, -1) && HasLetterBeside(index, 1),
        var other => Rune.IsLetterOrDigit(new Rune(other)) || IsMark(other),
    };

    private bool HasLetterBeside(int index, int direction)
    {
        do
        {
            index += direction;
        }
        while ((uint)index < _input.Count && IsMark(_input[index]));

        return (uint)index < _input.Count && Rune.IsLetter(new Rune(_input[index]));
    }
}
