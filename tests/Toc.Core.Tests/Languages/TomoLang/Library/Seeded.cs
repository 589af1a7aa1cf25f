using CsCheck;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

internal static class Seeded
{
    /// <summary>Checks a property of the same values on every run.</summary>
    public static void Holds<T>(this Gen<T> values, Action<T> property, int times = 2000)
    {
        var random = new PCG(stream: 1, seed: 20251223);
        for (var i = 0; i < times; i++)
        {
            var value = values.Generate(random, null, out _);
            var failure = Record.Exception(() => property(value));
            Assert.True(failure is null, failure is null ? null : $"For {Check.Print(value)}: {failure}");
        }
    }
}
