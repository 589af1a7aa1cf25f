namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>Rules of expressions and of the library that the corpus leaves out, each as a script and the value that it shows.</summary>
public class ExpressionTests
{
    // Large programs must not run out of time on a busy machine.
    private static readonly CompileOptions Patient = new() { Limits = new() { CompileTime = TimeSpan.FromMinutes(5) } };

    [Theory]
    [InlineData("", "")]
    [InlineData("(2d-1, 1.d, 1.e1, 09.5, 00, 0x1dL)", "(0.2, 1.0, 10.0, 9.5, 0, 29) : (double, double, float, float, int, long)")]
    [InlineData("int x = 1; 3d-x", "2.0 : double")]
    [InlineData("int a = 1, c = 2; (a<c, a<<c>>1)", "(TRUE, 2) : (boolean, int)")]
    [InlineData("(!void, void == void)", "(TRUE, TRUE) : (boolean, boolean)")]
    [InlineData("('\\377' >>> 1, '\\1' << 8, '\\1' << 33, -'\\1')", "(127, 0, 2, 255) : (byte, byte, byte, byte)")]
    [InlineData("int i; for (;;) break 5", "5 : int")]
    [InlineData("int i; while (i < 3) { if (++i == 2) break 'a'; 7L }", "97 : long")]
    [InlineData("int i; while (TRUE) { if (++i == 2) break \"dropped\"; void }; i", "2 : int")]
    [InlineData("int i, j; for (i = 0; i < 2; i++) for (j = 0; j < 1 - i; j++) 9", "0 : int")]
    [InlineData("TRUE ? { return } : 1", "")]
    [InlineData("FALSE ? return : 1", "1 : int")]
    [InlineData("int a, b, c; (a, (b, c)) = (1, ('b', 3))", "(1, (98, 3)) : (int, (int, int))")]
    [InlineData("TRUE ? (\"s\", 1) : (State, 2L)", "(\"s\", 1) : (Any, long)")]
    [InlineData("self", "Script : class (Script)")]
    [InlineData("cmd", "main : selector")]
    [InlineData("Top (1 < 2 ? \"x\" : nil)", "\"x\" : Top")]
    [InlineData(
        "tom.String s = tom.String (\"ab\"); (boolean (TRUE), class (State) (tom.State))",
        "(TRUE, State) : (boolean, class (State))")]
    [InlineData("MutableIntArray a = [MutableIntArray with 5]; int i; (a[i++]++, ++a[0], i)", "(5, 7, 1) : (int, int, int)")]
    [InlineData("MutableIntArray a = [MutableIntArray with 5]; (a[0]) = 6; a[0] <<= 1; a", "(12) : MutableIntArray")]
    [InlineData(
        "OutputStream kept = out; String s = String (out = [MutableByteString new]); [out print 1]; out = kept; s",
        "\"1\" : String")]
    [InlineData("int i; catch (self) { for (;;) catch (out) bind ((error, nil)) break; [self throw 4]; 0 }", "4 : int")]
    [InlineData("int i; for (;;) unwind ([out print 1]) unwind ([out print 2]) if (i++ > 0) break; i", "21212 : int")]
    [InlineData("catch (self) unwind ([out print catch (out) { [out throw 1]; 0 }]) { [self throw 2]; 0 }", "12 : int")]
    [InlineData("double d = catch (self) [self throw 0.5]; d", "0.5 : double")]
    [InlineData("bind ((warning, { = 0; condition })) bind ((warning, { int n = 1; bind ((error, { n++; nil })) "
        + "[[Condition for nil class error message nil] signal]; [out print n]; condition })) "
        + "[[Condition for nil class warning message nil] signal]", "2nil : Any")]
    [InlineData("[out perform selector (id print dynamic) with (1, 'a')]", "1a")]
    [InlineData("int n = [\"abc\" perform selector (dynamic perform selector : Array) with (selector (int length), nil)]; n", "3 : int")]
    [InlineData("String s = [\"hello\" perform selector (String substring (int, int)) : [IntArray with (1, 2)]]; s", "\"el\" : String")]
    public void A_script_shows(string script, string shown)
    {
        foreach (var options in new[] { Outcome.Optimized, Outcome.Unoptimized })
        {
            Assert.Equal(shown, TomProgram.Output(script, options: options));
        }
    }

    [Theory]
    [InlineData("([\"+7\" intValue], [\"-\" doubleValue], [\" .5e\" doubleValue], [\"1e-2\" doubleValue])", "(7, 0.0, 0.5, 0.01)")]
    [InlineData(
        "([\"abc\" substring (3, -1)], [\"abc\" rangeOfString \"\"], [[\"\" componentsSeparatedBy ','] length])",
        "(\"\", (0, 0), 1)")]
    [InlineData("([\"a\" equal [IntArray with 97]], [\"a\" hash] == [[ObjectArray with [DoubleNumber with 97d]] hash])", "(TRUE, TRUE)")]
    [InlineData("([[LongNumber with 9007199254740993] compare [DoubleNumber with 9007199254740992d]], "
        + "[[LongNumber with LONG_MAX] equal [DoubleNumber with double (LONG_MAX)]])", "(1, FALSE)")]
    [InlineData(
        "([[DoubleNumber with 1d30] intValue], [[DoubleNumber with 321.9d] byteValue], [CharNumber with char (955)])",
        "(2147483647, 65, λ)")]
    [InlineData(
        "({ MutableByteString s = [[MutableByteString new] print \"ab\"]; [[s print s] print s] }, [ByteArray with ('a', 'b')])",
        "(\"abababab\", (a b))")]
    [InlineData(
        "({ MutableDoubleArray a = [MutableDoubleArray with (1d, 0d, -0d, -1d)]; [a sort]; a }, [IntArray with void])",
        "((-1.0 0.0 -0.0 1.0), ())")]
    [InlineData("MutableIntArray a = [MutableIntArray with (1, 2, 3)]; [a removeAt 0]; [a resize 1]; [a resize 3]; a", "(2 0 0)")]
    [InlineData(
        "{ MutableIntDictionary d = [MutableIntDictionary new]; d[1] = \"a\"; MutableIntDictionary e = [d copy]; e[2] = nil; (d, e) }",
        "({1=a}, {1=a 2=nil})")]
    [InlineData(
        "{ MutableIntArray a = [MutableIntArray new]; Enumerator e = [a enumerator]; [e next]; [a add 1]; [e next] }",
        "(FALSE, nil)")]
    [InlineData(
        "([State isKindOf State], [State isKindOf All], [\"\" isKindOf Comparable], [[\"\" class] new] == nil)",
        "(FALSE, TRUE, TRUE, FALSE)")]
    public void The_library_gives(string script, string value) => Assert.Equal(value, TomProgram.Output(script).Split(" : ")[0]);

    [Theory]
    [InlineData("[\"abc\" substring (1, 3)]", "range-condition")]
    [InlineData("[\"abc\" substring (1, -2)]", "range-condition")]
    [InlineData("[\"abc\" substring (1, INT_MAX)]", "range-condition")]
    [InlineData("[[MutableIntArray new] insert 1 at 1]", "range-condition")]
    [InlineData("[[MutableIntArray new] removeAt 0]", "range-condition")]
    [InlineData("[[MutableIntArray new] resize -1]", "range-condition")]
    [InlineData("[MutableIntArray withCapacity -1]", "range-condition")]
    [InlineData("[out print 1 base: 37]", "range-condition")]
    [InlineData("[IntArray with 1L]", "type-condition")]
    [InlineData("[ObjectArray with 1]", "type-condition")]
    [InlineData("[[MutableIntArray new] add \"x\"]", "type-condition")]
    [InlineData("[\"a\" compare String (out)]", "type-condition")]
    [InlineData("[\"a\" rangeOfString nil]", "type-condition")]
    [InlineData("[\"a\" write OutputStream (\"b\")]", "type-condition")]
    [InlineData("[\"a\" isKindOf \"b\"]", "type-condition")]
    [InlineData("[Condition for nil class ConditionClass (out) message nil]", "type-condition")]
    [InlineData("selector none; [self perform none]", "type-condition")]
    [InlineData("[\"a\" perform selector (byte at int) : [ObjectArray with \"0\"]]", "type-condition")]
    [InlineData("[[MutableObjectArray with (\"a\", [IntNumber with 1])] sort]", "type-condition")]
    [InlineData("[[MutableObjectArray with ([State new], [State new])] sort]", "unrecognized-selector")]
    [InlineData("[MutableByteString (\"constant\") add 'x']", "unrecognized-selector")]
    [InlineData("MutableIntArray ([MutableDoubleArray with 1d])[0]", "unrecognized-selector")]
    [InlineData("[[ObjectArray with nil] makeElementsPerform selector (int hash)]", "nil-receiver")]
    [InlineData("[String new]", "program-condition")]
    [InlineData("[Array with 1]", "program-condition")]
    [InlineData("[OutputStream alloc]", "program-condition")]
    [InlineData("catch (out) [out throw 1]", "type-condition")]
    [InlineData("[[MutableSet new] remove nil]", "nothing")]
    public void Misuse_raises(string code, string condition) => Assert.Equal(condition, TomProgram.Output(TomProgram.Raised(code)));

    [Theory]
    [InlineData("1", " + 1", "", 10_000, "10001 : int")]
    [InlineData("int x = 9999; ", "if (x == 0) 0 else ", "7", 2_000, "7 : int")]
    [InlineData("TRUE", " && TRUE", "", 2_000, "TRUE : boolean")]
    public void A_long_chain_is_not_nesting(string start, string link, string end, int length, string shown) =>
        Assert.Equal(shown, TomProgram.Output(start + string.Concat(Enumerable.Repeat(link, length)) + end, options: Patient));

    [Theory]
    [InlineData("(", ")")]
    [InlineData("if (TRUE) {", "}")]
    [InlineData("unwind (0) ", "")]
    public void Nesting_has_a_limit(string opening, string closing)
    {
        string Nest(int depth) => string.Concat(Enumerable.Repeat(opening, depth)) + "1" + string.Concat(Enumerable.Repeat(closing, depth));
        Assert.Equal("1 : int", TomProgram.Output(Nest(490), options: Patient));
        Assert.Equal("nested-too-deeply", Assert.Single(TomProgram.Run(Nest(510)).Errors).Code);
    }
}
