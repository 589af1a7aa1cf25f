using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Binding.Evaluation;

internal static class GlobalConstants
{
    public static Dictionary<string, ConstSymbol> Create(Side conditionClass)
    {
        (string Name, BoundLiteral Value, string Explanation)[] constants =
        [
            ("TRUE", BoundLiteral.Truth(default, true), "The true boolean."),
            ("FALSE", BoundLiteral.Truth(default, false), "The false boolean."),
            ("YES", BoundLiteral.Truth(default, true), "Another name for TRUE."),
            ("NO", BoundLiteral.Truth(default, false), "Another name for FALSE."),
            ("INT_MIN", BoundLiteral.Number(default, TomType.Int, int.MinValue), "The least int."),
            ("INT_MAX", BoundLiteral.Number(default, TomType.Int, int.MaxValue), "The greatest int."),
            ("LONG_MIN", BoundLiteral.Number(default, TomType.Long, long.MinValue), "The least long."),
            ("LONG_MAX", BoundLiteral.Number(default, TomType.Long, long.MaxValue), "The greatest long."),
            .. ConditionKind.All.Select(kind => (kind.Name, new BoundLiteral(default, conditionClass, kind), kind.Explanation)),
        ];
        return constants.ToDictionary(
            constant => constant.Name,
            constant => new ConstSymbol(constant.Name, default) { Value = constant.Value, Documentation = constant.Explanation });
    }
}
