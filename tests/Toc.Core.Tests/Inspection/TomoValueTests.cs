using Toc.Core.Inspection;

namespace Toc.Core.Tests.Inspection;

public class TomoValueTests
{
    [Fact]
    public void Each_kind_of_value_is_in_Tomos_notation()
    {
        using var paused = new Paused("tomo", """
            struct Point(x,y:Int)
            struct Login(name:Text; secret)
            enum Shape(Dot, Circle(radius:Num), Box(w,h:Int32))
            lang HTML
            LIMIT := 3
            func twice(n:Int -> Int)
                return 2 * n
            func main()
                big := 2^100
                tiny := Int8(-3)
                byte := Byte(10)
                half := 0.5
                flag := yes
                text := "a\n\$é"
                list := [[1], [2, 3]]
                table := {"a": 1; fallback={"b": 2}}
                set := {1, 2}
                point := Point(1, 2)
                login := Login("me")
                shapes := [Shape.Dot, Shape.Circle(1.5), Shape.Box(2, 3)]
                some : Int? = 4
                missing : Point? = none
                cell := @5
                stack := &point
                named := twice
                add := func(n:Int) n + point.x
                page := $HTML"<b>"
                path := (./a/b.txt)
                pieces := "a b".by_split()
                say("") # <- here
            """);

        Assert.Equal(
            """
            big: Int = 1267650600228229401496703205376
            tiny: Int8 = -3
            byte: Byte = 0x0a
            half: Num = 0.5
            flag: Bool = yes
            text: Text = "a\n\$é"
            list: [[Int]] = [[1], [2, 3]]
            table: {Text:Int} = {"a": 1; fallback={"b": 2}}
            set: {Int} = {1, 2}
            point: Point = Point(x=1, y=2)
            login: Login = Login(...)
            shapes: [Shape] = [Dot, Circle(1.5), Box(w=2, h=3)]
            some: Int? = 4
            missing: Point? = none
            cell: @Int = @5
            stack: &Point = &Point(x=1, y=2)
            named: func(Int -> Int) = twice(n:Int -> Int)
            add: func(Int -> Int) = func(n:Int -> Int)
            page: HTML = $HTML"<b>"
            path: Path = ./a/b.txt
            pieces: func(-> Text?) = func(-> Text?)
            """,
            paused.Variables);
        Assert.Equal("LIMIT: Int = 3", Paused.Lines(paused.View.Globals));
        Assert.Equal(("3", "1", "3", "1"), (Value("list[2][2]"), Value("table[\"a\"]"), Value("shapes[3].h"), Value("add.point.x")));
        Assert.Equal(("Shape", "Shape.Box"), (paused["shapes[3]"].Type, paused.ObjectOf("shapes[3]").Type));
        Assert.Equal((ObjectKind.Set, ObjectKind.Cell), (paused.ObjectOf("set").Kind, paused.ObjectOf("cell").Kind));
        Assert.Equal((paused["point"].Ref, "point"), (paused["stack"].Ref, paused["stack"].Target));

        string Value(string path) => paused[path].Value;
    }

    [Fact]
    public void Pointers_share_and_copies_do_not()
    {
        using var paused = new Paused("tomo", """
            struct Node(value:Int, next:@Node?=none)
            func main()
                original := [1, 2]
                copy := original
                shared := @[1, 2]
                alias := shared
                ring := @Node(1)
                ring.next = @Node(2, ring)
                bytes : [Byte] = ring
                thawed : @Node = bytes
                shared.insert(3) # <- here
                shared = @[9]
                say("") # <- later
            """);
        string? list = paused["shared"].Ref;

        Assert.NotEqual(paused["original"].Ref, paused["copy"].Ref);
        Assert.Equal((list, true, false), (paused["alias"].Ref, paused["copy"].Inline, paused["alias"].Inline));
        Assert.Equal(paused["ring"].Ref, paused["ring.next.next"].Ref);
        Assert.Equal(paused["thawed"].Ref, paused["thawed.next.next"].Ref);

        paused.At("later");

        Assert.Equal((list, "@[1, 2, 3]"), (paused["alias"].Ref, paused["alias"].Value));
        Assert.NotEqual(list, paused["shared"].Ref);
    }

    [Fact]
    public void A_global_is_shown_once_it_is_declared()
    {
        using var paused = new Paused("tomo", """
            first := 1
            second := [first] # <- here
            func main(first="hides it")
                say(first) # <- later
            """);

        Assert.Equal(("", "first: Int = 1"), (paused.Variables, Paused.Lines(paused.View.Globals)));
        Assert.Equal(["::first", "second"], paused.At("later").Globals.Select(global => global.Path));
    }

    [Fact]
    public void Huge_values_are_cut()
    {
        using var paused = new Paused("tomo", """
            func main()
                long := 7 * 10^200
                huge := -(2^3400000)
                round := 10^5000
                text := "é".repeat(1000000)
                list := [n for n in 1000000]
                say("") # <- here
            """);

        Assert.Equal("70000000000000000000… (201 digits)", paused["long"].Value);
        Assert.Equal(("-9.6662…e1023501", "1.0000…e5000"), (paused["huge"].Value, paused["round"].Value));
        Assert.Equal(($"\"{new string('é', 100)}\"…", 999_950), (paused["text"].Value, paused.ObjectOf("text").More));
        Assert.Equal(("50", 999_950), (paused["list[50]"].Value, paused.ObjectOf("list").More));
    }

    [Fact]
    public void A_write_is_found_under_any_name_and_before_the_path_led_there()
    {
        using var paused = new Paused("tomo", """
            struct Node(value:Int, next:@Node?=none)
            func bump(n:&Int)
                n[] += 1
            func main()
                spare := @Node(0)
                spare.value = 5
                head := @Node(1, spare)
                count := 0
                bump(&count)
                ages := @{"ann": 1, "bob": 2}
                ages["cy"] = 3
                ages["bob"] = 4
                ages.remove("ann")
                row := @[1, 2, 3]
                row[2] = 7
                frozen := row[]
                row[3] = 8
                calls := 0
                tick := func()
                    calls += 1
                tick()
                say("") # <- here
                head.next = none
                spare.value = 6
                say("")
            """);

        Assert.Equal("spare.value = 5", paused.Origin("head.next.value"));
        Assert.Equal("spare := @Node(0)", paused.Origin("head.next.next"));
        Assert.Equal("n[] += 1", paused.Origin("count"));
        Assert.Equal("ages[\"cy\"] = 3", paused.Origin("ages[\"cy\"]"));
        Assert.Equal("ages[\"bob\"] = 4", paused.Origin("ages[\"bob\"]"));
        Assert.Equal("row[2] = 7", paused.Origin("row[2]"));
        Assert.Equal("row := @[1, 2, 3]", paused.Origin("row"));
        Assert.Equal("row[3] = 8", paused.Origin("row[]"));
        Assert.Equal("frozen := row[]", paused.Origin("frozen[2]"));
        Assert.Equal("calls += 1", paused.Origin("tick.calls"));
        Assert.Equal("spare.value = 6", paused.NextChange("head.next.value"));
    }

    [Fact]
    public void A_watch_keeps_to_one_call_and_one_pass_of_a_loop()
    {
        using var paused = new Paused("tomo", """
            func count(depth:Int)
                seen := [depth]
                for pass_number in 2
                    same := 1
                    seen ++= [same]
                    if pass_number == 2 and depth == 1
                        count(2)
                        say("") # <- here
                say("")
            func main()
                count(1)
                count(3)
            """);

        Assert.Equal(("count(1)", "seen := [depth]"), (paused.Origin("depth"), paused.Origin("seen[1]")));
        Assert.Null(paused.NextChange("seen"));
        paused.GoToOrigin("same");
        Assert.Equal("depth: Int = 1\nseen: [Int] = [1, 1]\npass_number: Int = 2", paused.Variables);
    }

    [Fact]
    public void A_cache_and_the_command_line_start_afresh_in_each_replay()
    {
        using var paused = new Paused("tomo", """
            func square(n:Int -> Int; cached)
                return n * n # <- here
            func main(n=3)
                result := square(n) + square(n)
                say("$result") # <- later
            """);

        paused.At("later");

        Assert.Equal("18", paused["result"].Value);
        Assert.Equal("result := square(n) + square(n)", paused.Origin("result"));
    }
}
