using Toc.Core.Inspection;

namespace Toc.Core.Tests.Inspection;

public class TomValueTests
{
    private const string Node = """
        implementation class Node: State { int made; }
        instance (id) with int n { made++; = [[self alloc] set n]; }
        end;
        implementation instance Node { int value; Node next; }
        id set int n
        {
          value = n;
          = self;
        }
        void link Node other
        {
          next = other;
        }
        OutputStream write OutputStream s { [[stdio out] print "looked"]; = s; }
        end;
        implementation class Leaf: Node end;
        implementation instance Leaf { double weight; } end;

        """;

    [Fact]
    public void Each_kind_of_value_is_in_TOMs_notation()
    {
        using var paused = Run("""
            int n = -1; long l = 5000000000L; byte b = 'a', z = byte (200); float f = 0.5; double d = 2d; boolean yes = TRUE;
            String text = "a\n\"b\"";
            MutableByteString buffer = [[MutableByteString new] print 12];
            Number number = [IntNumber with 3];
            Node none, leaf = [Leaf with 4];
            MutableObjectArray all = [MutableObjectArray with ("x", number, leaf)];
            MutableDoubleArray reals = [MutableDoubleArray with (1.5, 2.5)];
            MutableDictionary names = [MutableDictionary new];
            MutableIntDictionary numbers = [MutableIntDictionary new];
            MutableSet set = [MutableSet new];
            selector s = selector (void link Node);
            Any kind = Any (Node); OutputStream stream = [stdio out];
            names["gone"] = text; names["k"] = number; [names remove "gone"]; numbers[7] = leaf; [set add text];
            n++; // <- here
            """);

        Assert.Equal(
            """
            self: class (Main) = Main
            argv: Array = ()
            n: int = -1
            l: long = 5000000000
            b: byte = 97 'a'
            z: byte = 200
            f: float = 0.5
            d: double = 2.0
            yes: boolean = TRUE
            text: String = "a\n\"b\""
            buffer: MutableByteString = "12"
            number: Number = 3
            none: Node = nil
            leaf: Node = #<Leaf value=4 next=nil weight=0.0>
            all: MutableObjectArray = ("x" 3 #<Leaf …>)
            reals: MutableDoubleArray = (1.5 2.5)
            names: MutableDictionary = {"k"=3}
            numbers: MutableIntDictionary = {7=#<Leaf …>}
            set: MutableSet = ("a\n\"b\"")
            s: selector = selector (link)
            kind: Any = Node
            stream: OutputStream = #<StandardOutput>
            """,
            paused.Variables);
        Assert.Equal("Node.made: int = 0\nLeaf.made: int = 1", Paused.Lines(paused.View.Globals));
        Assert.Equal(("Leaf", ObjectKind.Table), (paused.ObjectOf("leaf").Type, paused.ObjectOf("names").Kind));
        Assert.Equal((paused["leaf"].Ref, paused["leaf"].Ref), (paused["all[2]"].Ref, paused["numbers[7]"].Ref));
        Assert.Equal((null, "3", "0"), (paused["text"].Ref, paused["names[\"k\"]"].Value, paused["kind.made"].Value));
    }

    [Fact]
    public void A_handler_sees_its_condition_and_a_dynamic_its_tuple()
    {
        using var paused = new Paused("tom", """
            implementation class Main: stdio
            void take dynamic values
            {
              int tries = 1;
              bind ((warning, {
                tries++; // <- here
                nil;
              })) [[Condition for self class warning message "oh"] signal];
              tries = tries; // <- later
            }
            int main Array argv { [self take (1, "two", 3.5)]; }
            end;
            implementation instance Main end;
            """);

        Assert.Equal("#<Condition conditionClass=warning message=\"oh\" object=Main>", paused["condition"].Value);
        paused.At("later");
        Assert.Equal(("(1, \"two\", 3.5)", "\"two\""), (paused["values"].Value, paused["values[1]"].Value));
        Assert.Equal("tries++;", paused.Origin("tries"));
    }

    [Fact]
    public void Variables_that_an_extension_gives_to_a_library_class_are_shown()
    {
        using var paused = Run("""
            MutableIntArray marked = [MutableIntArray with (1, 2)], plain = [MutableIntArray new];
            [marked mark];
            [plain mark]; // <- here
            = 0;
            """, """
            implementation instance MutableIntArray extension Marks { int marks; }
            void mark
            {
              marks++;
            }
            end;
            """);

        Assert.Equal("#<MutableIntArray elements=(1 2) marks=1>", paused["marked"].Value);
        Assert.Equal(("0", "marks++;"), (paused["plain.marks"].Value, paused.NextChange("plain.marks")));
    }

    [Fact]
    public void A_write_is_found_under_any_name_and_before_the_path_led_there()
    {
        using var paused = Run("""
            Node spare = [Node with 5];
            Node head = [Node new];
            Node twin = [spare copy];
            MutableIntArray row = [MutableIntArray with (1, 2)];
            MutableDictionary names = [MutableDictionary new];
            [head link spare];
            row[1] = 7;
            [row add 8];
            names["a"] = head;
            names["b"] = spare;
            [names remove "a"];
            [head link nil]; // <- here
            [spare set 6];
            """);

        Assert.NotEqual(paused["spare"].Ref, paused["twin"].Ref);
        Assert.Equal("value = n;", paused.Origin("head.next.value"));
        Assert.Equal("Node twin = [spare copy];", paused.Origin("twin.value"));
        Assert.Equal("next = other;", paused.Origin("head.next"));
        Assert.Equal("row[1] = 7;", paused.Origin("row[1]"));
        Assert.Equal("[row add 8];", paused.Origin("row[]"));
        Assert.Equal("names[\"b\"] = spare;", paused.Origin("names[\"b\"]"));
        Assert.StartsWith("instance (id) with", paused.Origin("Node.made"), StringComparison.Ordinal);
        Assert.Equal("value = n;", paused.NextChange("head.next.value"));
    }

    private static Paused Run(string main, string more = "") => new("tom", $$"""
        {{Node}}{{more}}
        implementation class Main
        int main Array argv
        {
        {{main}}
        }
        end;
        implementation instance Main end;
        """);
}
