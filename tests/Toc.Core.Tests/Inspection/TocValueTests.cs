using Toc.Core.Inspection;

namespace Toc.Core.Tests.Inspection;

public class TocValueTests
{
    private const string Prelude = """
        #include "std/mem.toc";
        Point ::= struct { x, y : int; }
        Node ::= struct { value : int; next : &Node; }

        """;

    [Fact]
    public void Each_kind_of_value_is_in_tocs_notation()
    {
        using var paused = Run("""
            Pair ::= struct(t :: Type) { lo, hi : t; }
            twice ::= fn(n : int) int { return 2 * n; }
            total := 7;
            main ::= fn() {
                small : i8 = -5; large : u64 = 18446744073709551615; half := 0.5; whole : f64 = 3; yes := true; letter := '\n';
                text := "say \"é\"";
                empty : []int;
                row : [3]int; row[1] = 4;
                part := row[1:];
                name : [8]char; name[0] = 'A';
                point : Point; point.y = 2;
                pair : Pair(f32);
                function := twice;
                nothing : fn(int) int;
                total += 1; // <- here
            }
            """);

        Assert.Equal(
            """
            small: i8 = -5
            large: u64 = 18446744073709551615
            half: f32 = 0.5
            whole: f64 = 3.0
            yes: bool = true
            letter: char = '\n'
            text: []char = "say \"é\""
            empty: []int = []
            row: [3]int = [0, 4, 0]
            part: []int = [4, 0]
            name: [8]char = "A"
            point: Point = {x = 0, y = 2}
            pair: Pair(f32) = {lo = 0.0, hi = 0.0}
            function: fn(int) int = twice
            nothing: fn(int) int = null
            """,
            paused.Variables);
        Assert.Equal("total: int = 7", Paused.Lines(paused.View.Globals));
        Assert.Equal((null, "row[1]", "4"), (paused["text"].Ref, paused["part"].Target, paused["part[0]"].Value));
    }

    [Fact]
    public void A_pointer_that_leads_nowhere_says_why_and_has_no_ref()
    {
        using var paused = Run("""
            escape ::= fn() &int { local := 1; return &local; }
            main ::= fn() {
                none : &Point;
                wild := 16 as &Point;
                dangling := escape();
                freed := new(Point); inside := &freed.y; items := news(int, 3);
                del(freed);
                dels(items);
                forged := "abc"; forged.len = -1;
                opaque := 32 as &void;
                return; // <- here
            }
            """);

        Assert.Equal(
            ["null", "<wild 0x10>", "<dangling>", "<freed on line 10>", "<freed on line 10>", "<freed on line 11>, len 3", "0x20"],
            paused.View.Frames[0].Variables.Where(variable => variable.Name != "forged").Select(variable => variable.Value));
        Assert.EndsWith(", len -1", paused["forged"].Value, StringComparison.Ordinal);
        Assert.All(paused.View.Frames[0].Variables, variable => Assert.Null(variable.Ref));
    }

    [Fact]
    public void Pointers_share_refs_and_name_the_cells_that_they_point_at()
    {
        using var paused = Run("""
            look ::= fn(count : &int, point : &Point) {
                ring := new(Node); ring.value = 1; ring.next = new(Node); ring.next.value = 2; ring.next.next = ring;
                field := &ring.next.value;
                alone := new(int);
                return; // <- here
            }
            main ::= fn() { count := 3; point : Point; look(&count, &point); }
            """);
        long main = paused.View.Frames[1].Id;

        Assert.Equal(("&3", $"{main}:count"), (paused["count"].Value, paused["count"].Target));
        Assert.Equal(paused[$"{main}:point"].Ref, paused["point"].Ref);
        Assert.Equal((true, false), (paused[$"{main}:point"].Inline, paused["point"].Inline));
        Assert.Equal("&{value = 1, next = &{…}}", paused["ring"].Value);
        Assert.Equal(paused["ring"].Ref, paused["ring.next.next"].Ref);
        Assert.Equal("ring.next.value", paused["field"].Target);
        Assert.Equal((ObjectKind.Cell, "0", null), (paused.ObjectOf("alone").Kind, paused["alone[]"].Value, paused["alone"].Target));
    }

    [Fact]
    public void An_instance_shows_its_constant_parameters_and_varargs()
    {
        using var paused = Run("""
            pick ::= fn(t ::=, first : t, size :: int, rest : ..) t {
                return first; // <- here
            }
            main ::= fn() { pick(1.5, 4, "a", 2); }
            """);

        Assert.Equal(
            """
            t: Type = f32
            size: int = 4
            first: f32 = 1.5
            rest[0]: []char = "a"
            rest[1]: int = 2
            """,
            paused.Variables);
    }

    [Fact]
    public void Compile_time_code_has_values_too()
    {
        using var paused = Run("""
            size ::= fn() int {
                later := 8 as &Later; point := new(Point); point.x = 5;
                return point.x; // <- here
            }
            Later ::= struct { items : [size()]int; }
            main ::= fn() {}
            """);

        Assert.Equal("later: &Later = 0x8\npoint: &Point = &{x = 5, y = 0}", paused.Variables);
    }

    [Fact]
    public void A_global_that_no_code_uses_is_shown_and_takes_no_memory()
    {
        using var paused = Run("""
            unused := 7;
            origin : Point;
            vast : [1000000000]int;
            main ::= fn() {
                block := new(int);
                return; // <- here
            }
            """);

        Assert.Equal("unused: int = 7\norigin: Point = {x = 0, y = 0}\nvast: [1000000000]int = <zeros>", Paused.Lines(paused.View.Globals));
        Assert.Equal("block := new(int);", paused.Origin("block[]"));
    }

    [Fact]
    public void Large_things_open_a_part_at_a_time()
    {
        using var paused = Run("""
            main ::= fn() {
                row := news(int, 1000000); row[249] = 9;
                head : &Node;
                for i := 1..1000 { node := new(Node); node.value = i; node.next = head; head = node; }
                return; // <- here
            }
            """);

        Assert.Equal((50, 999_950), (paused.ObjectOf("row").Fields.Count, paused.ObjectOf("row").More));
        Assert.EndsWith("0, 0, …]", paused["row"].Value, StringComparison.Ordinal);
        Assert.Equal((100, "902"), (paused.View.Objects.Count, paused["head.next{98}.value"].Value));
        Assert.DoesNotContain(paused.View.Objects, one => one.Ref == paused["head.next{99}"].Ref);

        paused.Expand("row", "row", "head.next{99}");

        Assert.Equal((999_750, "9", "851"), (paused.ObjectOf("row").More, paused["row[249]"].Value, paused["head.next{149}.value"].Value));
    }

    [Fact]
    public void A_write_is_found_under_any_name_and_before_the_path_led_there()
    {
        using var paused = Run("""
            calls := 0;
            bump ::= fn(n : &int) int {
                *n += 1;
                calls += 1;
                return 7;
            }
            main ::= fn() {
                spare := new(Node);
                spare.value = 5;
                count := 0;
                zero := 0;
                result := bump(&count);
                head := new(Node);
                head.next = spare;
                row : [4]int;
                row[1:][1] = 8;
                alias := &zero;
                { count := 100; count += 1; }
                row[0] = 1; // <- here
                head.next = null;
                bump(&spare.value);
            }
            """);

        Assert.Equal("spare.value = 5;", paused.Origin("head.next.value"));
        Assert.Equal("spare := new(Node);", paused.Origin("head.next.next"));
        Assert.Equal("head.next = spare;", paused.Origin("head.next"));
        Assert.Equal("*n += 1;", paused.Origin("count"));
        Assert.Equal("calls += 1;", paused.Origin("calls"));
        Assert.Equal("result := bump(&count);", paused.Origin("result"));
        Assert.Equal("row[1:][1] = 8;", paused.Origin("row[2]"));
        Assert.Equal("row[1:][1] = 8;", paused.Origin("row"));
        Assert.Equal("zero := 0;", paused.Origin("alias[]"));
        Assert.Equal("*n += 1;", paused.NextChange("head.next.value"));
        Assert.Null(paused.NextChange("count"));
    }

    private static Paused Run(string source) => new("toc", Prelude + source);
}
