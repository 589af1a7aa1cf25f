using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>Rules of classes, methods and contracts that the corpus leaves out.</summary>
public class ClassTests
{
    [Fact]
    public void An_extension_gives_variables_to_the_librarys_objects() => Assert.Equal(
        "(3, 4, 0, 9) : (int, int, int, int)",
        TomProgram.Output(
            "String s = \"a\"; [s set_mark 3]; String t = [s copy]; [t set_mark [t mark] + 1]; Own o = [Own new]; [o set_mark 9];"
            + "([s mark], [t mark], [\"b\" mark], [o mark])",
            "implementation instance State extension Marks { public mutable int mark; } end; implementation class Own: State end;"));

    [Fact]
    public void Conditions_and_other_objects_share_a_superclass_with_variables() => Assert.Equal(
        "(error: m, \"oops\", \"plain\") : (Oops, String, String)",
        TomProgram.Output(
            "Oops o = [Oops for nil class error message \"m\"]; Plain p = [Plain new];"
            + "[o set_name \"oops\"]; [p set_name \"plain\"]; (o, [o name], [p name])",
            """
            implementation instance Named { public mutable String name; } end;
            implementation class Oops: Condition, Named end;
            implementation class Plain: State, Named end;
            """));

    [Fact]
    public void An_overridden_alloc_allocates_the_receivers_class() => Assert.Equal(
        "B(#<B>, 7) : (A, long)",
        TomProgram.Output(
            "class (A) k = B; A b = [k new]; [B (b) set_b 7]; (b, [B (b) b])",
            """
            implementation class A: State instance (id) alloc { [[stdio out] print self]; = [super alloc]; } end;
            implementation instance B: A { public mutable long b; } end;
            """));

    [Fact]
    public void Borrowed_behaviour_has_its_own_copy_of_class_variables() => Assert.Equal(
        "(1, 2, 1) : (int, int, int)",
        TomProgram.Output(
            "([Robot count], [[Robot new] count], [[Other new] count])",
            """
            implementation class Counting { int n; } end;
            implementation instance Counting int count { = ++n; } end;
            implementation class Robot: State, instance (Counting) end;
            implementation instance Robot: instance (Counting) end;
            implementation class Other: State, Counting end;
            """));

    [Fact]
    public void A_poser_can_be_posed_as() => Assert.Equal(
        "(Q, \"SQPA\") : (class (Q), String)",
        TomProgram.Output(
            "(A, [[S new] chain])",
            """
            implementation instance A: State String chain { = "A"; } end;
            implementation instance P: posing A String chain { = [[MutableByteString new] print ("P", [super (A) chain])]; } end;
            implementation instance Q: posing P String chain { = [[MutableByteString new] print ("Q", [super chain])]; } end;
            implementation instance S: A String chain { = [[MutableByteString new] print ("S", [super (A) chain])]; } end;
            """));

    [Fact]
    public void An_inherited_id_is_the_class_that_uses_it() => Assert.Equal(
        "5 : int",
        TomProgram.Output(
            "[[Leaf new] own]",
            """
            implementation instance Link: State { id next; } end;
            implementation instance Leaf: Link int five { = 5; } int own { next = self; = [next five]; } end;
            """));

    [Theory]
    [InlineData("[K f 1 : 2]", "10")]
    [InlineData("[K f 1 : 2 : 3]", "6")]
    [InlineData("[K g 0]", "7")]
    [InlineData("[K h]", "2")]
    [InlineData("[Any (K) f 1 : 2]", "10")]
    public void Defaults_and_constants(string send, string value) => Assert.Equal(
        $"{value} : int",
        TomProgram.Output(send, """
            implementation class K { const B = A > 0 ? 4 / A : 1 / 0; const A = byte (258) >>> 0; }
            int f int a : int b = 7 : int c { = a + b + c; }
            int g int a at: (int, long) (x, y) = (3, 4) { = x + int (y); }
            int h { = B; }
            end;
            """));

    [Fact]
    public void On_Any_disagreeing_object_results_are_Any() => Assert.Equal(
        "(\"s\", \"t\") : (Any, String)",
        TomProgram.Output(
            "([Any (A) get], [Any (A) same])",
            """
            implementation class A String get { = "s"; } String same { = "t"; } end;
            implementation class B Array get {} String same {} end;
            """));

    [Fact]
    public void A_selector_seen_by_a_proxy_can_be_performed() => Assert.Equal(
        "3 : int",
        TomProgram.Output(
            "Proxy p = [Proxy new]; [String (p) length]; int n = [\"abc\" perform [p last]]; n",
            "implementation instance Proxy: State { public selector last; } All forwardDelegate selector s { last = s; = \"\"; } end;"));

    [Fact]
    public void Collections_use_overrides_and_survive_being_changed_by_them() => Assert.Equal(
        "(1, 3) : (int, int)",
        TomProgram.Output(
            """
            MutableSet s = [MutableSet new]; [s add [Key new]]; [s add [Key new]]; int distinct = [s length];
            MutableObjectArray a = [MutableObjectArray with ([Key new], [Key new], [Key new])];
            [Key set_victim s]; [s add [Key new]]; [s remove [Key new]]; [Key set_victim a]; [a sort];
            (distinct, [a length])
            """,
            """
            implementation class Key: State { mutable All victim; } end;
            implementation instance Key
            void spoil { if (!!victim) [Any (victim) empty]; }
            int hash { = 1; }
            boolean equal All other { [self spoil]; = TRUE; }
            int compare id other { [self spoil]; = 1; }
            end;
            """));

    [Theory]
    [InlineData("[[Heir new] twice 2]", "nothing")]
    [InlineData("[[Heir new] twice 3]", "condition-condition")]
    [InlineData("[[Heir new] size]", "condition-condition")]
    [InlineData("[[Heir new] guarded 1]", "nothing")]
    [InlineData("[[Heir new] guarded 2]", "condition-condition")]
    public void Inherited_clauses_apply(string send, string condition) => Assert.Equal(
        condition,
        TomProgram.Output(TomProgram.Raised(send), """
            implementation instance Base: State
            deferred int (n) twice int n post n == 2 * old n;
            deferred int (n) size post n > 0;
            deferred void guarded int n pre !!bind ((warning, n == 1 ? self : nil)) [[Condition for nil class warning message nil] signal];
            end;
            implementation instance Heir: Base { public int size; }
            int twice int m { = m * m; }
            void guarded int m {}
            end;
            """));

    [Theory]
    [InlineData("= 1 + down (n - 1)")]
    [InlineData("= 1 + catch (self) unwind (void) bind ((error, nil)) down (n - 1)")]
    [InlineData("int rest = [self perform cmd with n - 1]; = 1 + rest")]
    public void Ten_thousand_sends_nest(string step) => Assert.Equal(
        "10000 : int",
        TomProgram.Output("[Deep down 10000]", $"implementation class Deep int down int n {{ if (n > 0) {{ {step}; }} }} end;"));

    [Theory]
    [InlineData("MutableObjectArray a = [MutableObjectArray new]; [a add a];\n[a hash];", "stack-overflow", "main.t:2")]
    [InlineData("Loop a = [Loop new], b = [Loop new]; [a set_to b]; [b set_to a];\n[String (a) length];", "stack-overflow", "main.t:2")]
    [InlineData("int zero; 1 +\n2\n/ zero", "division-by-zero", "main.t:3")]
    [InlineData("bind ((error, { [out print 1]; nil }))\n[\"\" substring (1, 1)];", "unhandled-condition", "main.t:2")]
    [InlineData(
        "Array a = [ObjectArray with ([Loop new], nil)];\n[a makeElementsPerform selector (void noisy)];",
        "unhandled-condition",
        "main.t:2")]
    [InlineData("class (State) k = Number;\n[k new];", "unhandled-condition", "main.t:2")]
    [InlineData("[out print [ObjectArray with [Loop new]]];", "unhandled-condition", "other.t:4")]
    public void A_fatal_error_names_the_programs_line(string script, string code, string place)
    {
        var outcome = TomProgram.Run(script, """
            implementation instance Loop: State { mutable All to; }
            All forwardDelegate selector s { = to; }
            void noisy { [[stdio out] print "."]; }
            OutputStream write OutputStream s { [to hash]; }
            end;
            """);
        var error = Assert.Single(outcome.Errors);
        Assert.Equal((Status.RuntimeError, code, place), (outcome.Status, error.Code, $"{error.Span.File!.Name}:{error.Span.Line}"));
    }

    [Theory]
    [InlineData("", "\nimplementation class Heir: State end;", "other.t:2")]
    [InlineData("", "implementation class Holder {\nint count; } end;", "other.t:1")]
    [InlineData("\n\n[out nl];", "", "main.t:3")]
    public void The_time_limit_stops_classes_and_scripts_as_well_as_methods(string script, string classes, string place)
    {
        var outcome = TomProgram.Run(script, classes, new() { Limits = new() { CompileTime = TimeSpan.Zero } });
        var error = Assert.Single(outcome.Errors);
        Assert.Equal((Status.TimeLimit, place), (outcome.Status, $"{error.Span.File!.Name}:{error.Span.Line}"));
    }
}
