using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>ctype.h, in the C locale.</summary>
internal static class CType
{
    [CFunction("int isupper(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsUpper(int c) => c is >= 'A' and <= 'Z';

    [CFunction("int islower(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsLower(int c) => c is >= 'a' and <= 'z';

    [CFunction("int isdigit(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsDigit(int c) => c is >= '0' and <= '9';

    [CFunction("int isalpha(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsAlpha(int c) => IsUpper(c) || IsLower(c);

    [CFunction("int isalnum(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsAlnum(int c) => IsAlpha(c) || IsDigit(c);

    [CFunction("int isspace(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsSpace(int c) => c is ' ' or (>= '\t' and <= '\r');

    [CFunction("int ispunct(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static bool IsPunct(int c) => c is > ' ' and <= '~' && !IsAlnum(c);

    [CFunction("int toupper(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static int ToUpper(int c) => IsLower(c) ? c - 'a' + 'A' : c;

    [CFunction("int tolower(int c)")]
    [Effects(Effect.Pure, Folds = true)]
    public static int ToLower(int c) => IsUpper(c) ? c - 'A' + 'a' : c;
}
