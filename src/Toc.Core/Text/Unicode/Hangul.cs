namespace Toc.Core.Text.Unicode;

/// <summary>Hangul syllables are composed and named by arithmetic rather than by table (The Unicode Standard, section 3.12).</summary>
internal static class Hangul
{
    public const int FirstSyllable = 0xAC00;

    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoFinal = 0x11A7;
    private const int LeadCount = 19;
    private const int VowelCount = 21;
    private const int FinalCount = 28;
    private const int SyllableCount = LeadCount * VowelCount * FinalCount;

    private static readonly string[] Leads = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".Split(',');
    private static readonly string[] Vowels = "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".Split(',');
    private static readonly string[] Finals = ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".Split(',');

    public static bool IsSyllable(int codePoint) => (uint)(codePoint - FirstSyllable) < SyllableCount;

    public static bool IsVowelOrFinal(int codePoint) => codePoint is (>= 0x1160 and <= 0x11FF) or (>= 0xD7B0 and <= 0xD7FF);

    public static int? Compose(int first, int second)
    {
        if ((uint)(first - FirstLead) < LeadCount && (uint)(second - FirstVowel) < VowelCount)
        {
            return FirstSyllable + ((((first - FirstLead) * VowelCount) + (second - FirstVowel)) * FinalCount);
        }

        var lacksFinal = IsSyllable(first) && (first - FirstSyllable) % FinalCount == 0;
        return lacksFinal && second - NoFinal is > 0 and < FinalCount ? first + (second - NoFinal) : null;
    }

    public static string Name(int syllable)
    {
        var (rest, final) = Math.DivRem(syllable - FirstSyllable, FinalCount);
        var (lead, vowel) = Math.DivRem(rest, VowelCount);
        return $"HANGUL SYLLABLE {Leads[lead]}{Vowels[vowel]}{Finals[final]}";
    }
}
