using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The functions of <see cref="Math"/> whose names are overloaded there, and so cannot be called by name.</summary>
internal static class Mathematics
{
    [Effects(Effect.Pure, Folds = true)]
    public static double Log(double x) => Math.Log(x);

    [Effects(Effect.Pure, Folds = true)]
    public static double Floor(double x) => Math.Floor(x);

    [Effects(Effect.Pure, Folds = true)]
    public static double Ceiling(double x) => Math.Ceiling(x);

    [Effects(Effect.Pure, Folds = true)]
    public static double Abs(double x) => Math.Abs(x);
}
