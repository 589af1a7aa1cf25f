namespace Toc.Core.Tests.Languages;

/// <summary>Mistakes that newcomers make get one error, which says what to write.</summary>
public class AdviceTests
{
    [Theory]
    [InlineData("tom", "Array rows = [ObjectArray with (\"12\", \"34\")]; 1 + rows[0][1]", "as in String (rows[0])[1].")]
    [InlineData("tom", "Array rows; rows[0] * 2", "write [Number (rows[0]) intValue].")]
    [InlineData("tom", "Array rows; long n = rows[0];", "write [Number (rows[0]) longValue].")]
    [InlineData("tom", "\"a\" + 1", "To join strings, write [[MutableByteString new] print (a, b)].")]
    [InlineData("tom", "MutableDictionary counts; counts[\"a\"] = 1;", "Box it with [IntNumber with 1].")]
    [InlineData("tom", "MutableObjectArray all; [all add 2.5d];", "Box it with [DoubleNumber with 2.5d].")]
    [InlineData("tomo", "total = 0", "To declare it, write ':=' in place of '='.")]
    [InlineData("tomo", "total := 0\ntotl = 1", "Did you mean 'total'?")]
    [InlineData("tomo", "for i in range(3)\n    pass", "Write 'for i in 3'")]
    [InlineData("tomo", "xs := @[1]\nxs.append(2)", "Tomo's word is 'insert'.")]
    [InlineData("tomo", "n := len([1])", "have a '.length'.")]
    [InlineData("tomo", "name := input(\"?\")", "Tomo's word is 'ask'.")]
    [InlineData("tomo", "nothing := None", "Tomo's word is 'none'.")]
    [InlineData("tomo", "ages := {\"a\": 1}\nsay(\"$(ages[\"zed\"]!)\")", "The table has no key \"zed\".")]
    public void The_error_has_the_fix(string language, string source, string advice) =>
        Assert.Contains(advice, Assert.Single(Outcome.Of(language, source).Errors).Message, StringComparison.Ordinal);
}
