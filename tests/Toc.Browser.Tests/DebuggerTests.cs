using System.Text.RegularExpressions;

namespace Toc.Browser.Tests;

/// <summary>Each of the first three hunts a bug that was planted in its program.</summary>
public sealed partial class DebuggerTests(Stage stage) : BrowserTest(stage)
{
    private const string SwappedFields = """
        #include "std/io.toc";
        #include "std/mem.toc";

        Item ::= struct { price, count : int; next : &Item; }

        add ::= fn(rest : &Item, price : int, count : int) item := new(Item) {
            item.price = count;
            item.count = price;
            item.next = rest;
        }

        main ::= fn() {
            basket : &Item;
            for i := 0..2 {
                basket = add(basket, 10 * i, 5);
                puti(i);
            }
            item := basket;
            while item {
                puti(100 / item.count);
                item = item.next;
            }
        }
        """;

    private const string SharedBackup = """
        func main()
            scores := @[3, 1, 2]
            backup := scores
            copy := scores[]
            bonus := Int.parse(ask("Bonus? ")!)!
            say("adding $bonus")
            scores.insert(bonus)
            say("backup holds $(backup[])")
            say("done $(copy.length)")
        """;

    private const string EmptySeat = """
        implementation class Seat: State end;
        implementation instance Seat
        {
            public mutable int number;
            public mutable Seat next;
        }
        end;

        implementation class Main: stdio
        int main Array arguments
        {
            Seat first = [Seat new], last = first;
            int i, total = 0;
            for (i = 1; i <= 3; i++)
            {
                Seat seat = [Seat new];
                [seat set_number i];
                [last set_next seat];
                last = seat;
            }
            [last set_next first];
            for (i = 0; i < 3; i++)
            {
                total += [first number];
                first = [first next];
            }
            [[out print total] nl];
            = 0;
        }
        end;
        """;

    private const string Constants = """
        share ::= fn(total : int, people : int) int {
            left := people - 2;
            return total / left;
        }
        EACH ::= share(12, 5);
        NONE ::= share(12, 2);
        """;

    [Fact]
    public async Task A_failure_in_toc_is_traced_through_a_pointer_to_the_line_that_swapped_two_fields()
    {
        var playground = await OpenAsync(Snippet.Toc(SwappedFields));
        var debugger = new DebuggerPanes(playground);
        await playground.RunAsync("Run-time error");
        await debugger.MoveAsync("Debug the end", "main main.toc:20");
        await Expect(debugger.Bar).ToContainTextAsync("Division by zero");
        await playground.Editor.ExpectLinkedAsync("puti(100 / item.count)");
        await Expect(debugger.Objects).ToHaveCountAsync(3);
        await Expect(playground.Editor.HaltArrow).ToBeVisibleAsync();
        await playground.Editor.PointAtAsync("100 / item.|count");
        await Expect(playground.Editor.Hover).ToContainTextAsync("item.count = 0");

        // The arrow moves, and the boxes do not.
        var faulty = debugger.Objects.Filter(new() { HasText = "count: int = 0" });
        var box = await faulty.BoundingBoxAsync();
        await debugger.PressAsync("Alt+F10", "main main.toc:19");
        await Expect(playground.Editor.Hover).ToHaveCountAsync(0);
        await Expect(debugger.Changed).ToContainTextAsync(["item"]);
        await debugger.MoveAsync("Step back into", "main main.toc:21");
        Assert.Equivalent(box, await faulty.BoundingBoxAsync());

        await debugger.Timeline.PressAsync("End");
        await debugger.ExpectAtAsync("main main.toc:20");
        await debugger.Variable("item").Locator(".name").ClickAsync();
        await debugger.Variable("price").Locator(".value").ClickAsync();
        await debugger.ExpectAtAsync("add main.toc:7");
        await playground.Editor.ExpectLinkedAsync("item.price = count");
        await Expect(debugger.Variables).ToContainTextAsync("main main.toc:15");
        await Expect(playground.Transcript).ToBeEmptyAsync();
        await Expect(playground.Page).ToHaveURLAsync(WithStep());
        await AccessibilityTests.ExpectAccessibleAsync(playground);

        await playground.Choice("IR").CheckAsync();
        await Expect(playground.SelectedInstruction).ToBeVisibleAsync();
        await playground.Choice("AST").CheckAsync();
        await Expect(playground.SelectedNode).ToContainTextAsync("Assign");
        await debugger.MoveAsync("Step back out", "main main.toc:15");

        await playground.Editor.ClickGutterAsync(16);
        await debugger.MoveAsync("Continue", "main main.toc:16");
        await debugger.MoveAsync("Continue", "main main.toc:16");
        await Expect(playground.Transcript).ToHaveTextAsync("0");
        string step = await debugger.Step.InputValueAsync();
        await Expect(playground.Page).ToHaveURLAsync(new Regex($"step={step}&.*break=main.toc:16"));
        await playground.ReloadAsync();
        await Expect(debugger.Step).ToHaveValueAsync(step);

        await playground.Editor.PlaceCaretAsync("|main ::=");
        await playground.PressAsync("Enter");
        await Expect(debugger.Bar).ToBeHiddenAsync();
        await debugger.MoveAsync("Debug", "main main.toc:17");
    }

    [Fact]
    public async Task The_keyboard_alone_finds_two_Tomo_names_for_one_list_and_an_embed_opens_on_that_moment()
    {
        var playground = await OpenAsync(Snippet.Tomo(SharedBackup));
        var debugger = new DebuggerPanes(playground);
        await debugger.PressAsync("F10", "main main.tm:2");
        await debugger.PressAsync("F5", "main main.tm:5");
        await Expect(playground.Transcript).ToContainTextAsync("Bonus?");
        await Expect(playground.Field("Program input")).ToBeFocusedAsync();
        await playground.Page.Keyboard.TypeAsync("7");
        await debugger.PressAsync("Enter", "main main.tm:9");

        await playground.Transcript.FocusAsync();
        await debugger.PressAsync("[", "main main.tm:8");
        await debugger.Variables.FocusAsync();
        await playground.PressAsync("Home", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown");
        await debugger.PressAsync("Enter", "main main.tm:7");
        await Expect(debugger.Objects).ToHaveCountAsync(1);
        await Expect(debugger.Picture).ToHaveAccessibleNameAsync(BothNames());
        await playground.PressAsync("F9");
        await debugger.PressAsync("Alt+F10", "main main.tm:6");
        await debugger.PressAsync("Alt+F5", "main main.tm:2");
        await debugger.PressAsync("F5", "main main.tm:7");

        await playground.PressAsync("Control+s");
        await Expect(playground.Field("Embed code")).ToHaveValueAsync(WithStep());
        string frame = await playground.Field("Embed code").InputValueAsync();
        await playground.GoToAsync(System.Net.WebUtility.HtmlDecode(frame.Split('"')[1]));
        await debugger.ExpectAtAsync("main main.tm:7");
        await Expect(debugger.Variable("bonus")).ToContainTextAsync("= 7");
        await playground.PressAsync("Shift+F5");
        await Expect(debugger.Bar).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_phone_finds_the_seat_too_many_in_a_TOM_ring_and_counts_the_steps_on_each_line()
    {
        var playground = await OpenAsync(Snippet.Tom(EmptySeat), Phone);
        var debugger = new DebuggerPanes(playground);
        var numbers = playground.Page.Locator(".line-numbers");
        await playground.RunAsync("Finished");
        await playground.Button("Profile").TapAsync();
        await Expect(playground.Transcript).ToContainTextAsync("steps, most on");
        await Expect(numbers.Locator(".heat:has(+ :text-is('24'))")).ToHaveAttributeAsync("style", ThreeSteps());

        await numbers.GetByText("24", new() { Exact = true }).TapAsync();
        await debugger.ExpectAtAsync("+[Main main] main.t:24");
        await playground.Choice("Memory").CheckAsync();
        await Expect(debugger.Objects.Filter(new() { HasText = "number" })).ToHaveCountAsync(4);
        await Expect(debugger.Picture).ToHaveAccessibleNameAsync(RingCloses());
        await Expect(playground.Editor.HaltArrow).ToBeInViewportAsync();

        await debugger.Picture.Locator(".cell", new() { HasText = "first: " }).First.TapAsync();
        await debugger.ExpectAtAsync("+[Main main] main.t:12");
        await playground.Page.GetByRole(AriaRole.Button, new() { Name = "Return to step" }).TapAsync();
        await debugger.ExpectAtAsync("+[Main main] main.t:24");
        await debugger.Step.FillAsync("0");
        await debugger.PressAsync("Enter", "+[Main main] main.t:12");
        Assert.Equal(390, await playground.Page.EvaluateAsync<int>("document.getElementById('app').scrollWidth"));
    }

    [Fact]
    public async Task Constants_open_from_their_hints_and_errors_and_a_run_from_its_output_with_what_was_typed()
    {
        var playground = await OpenAsync(Snippet.Toc(Constants));
        var debugger = new DebuggerPanes(playground);
        await debugger.MoveAsync("Step through it", "share main.toc:3");
        await Expect(debugger.Variable("left")).ToContainTextAsync("= 0");
        await playground.Button("End debugging").ClickAsync();
        await playground.Editor.Lines.GetByText("= 4").ClickAsync();
        await debugger.ExpectAtAsync("(compile time) main.toc:5");
        await debugger.MoveAsync("Step into", "share main.toc:2");
        await Expect(debugger.Bar).ToContainTextAsync("Compile time");
        await Expect(debugger.Variable("people")).ToContainTextAsync("= 5");

        await playground.GoToAsync(Snippet.Tomo("""
            use random
            func main()
                many := [n for n in 1000]
                name := ask("Name? ")!
                luck := random.int(1, 1000000000)
                say("$name draws $luck")
                _ := ask("Again? ")
            """).Link);
        await playground.RunAsync("Name?");
        await playground.Field("Program input").FillAsync("Ada");
        await playground.PressAsync("Enter");
        await Expect(playground.Transcript).ToContainTextAsync("Again?");
        await playground.Button("Stop").ClickAsync();
        await Expect(playground.Output).ToContainTextAsync("Stopped");
        string luck = Drawn().Match(await playground.Transcript.InnerTextAsync()).Groups[1].Value;
        await debugger.ClickOutputAsync("draws");
        await playground.Editor.ExpectLinkedAsync("""say("$name draws $luck")""");

        await debugger.MoveAsync("Debug the end", "main main.tm:7");
        await Expect(debugger.Variable("luck")).ToContainTextAsync($"= {luck}");
        await debugger.Variable("many").Locator(".name").ClickAsync();
        await debugger.Variables.GetByText("Show more (950 left)").ClickAsync();
        await Expect(debugger.Variables).ToContainTextAsync("Show more (850 left)");
        await debugger.ClickOutputAsync("Name?");
        await debugger.ExpectAtAsync("main main.tm:4");
    }

    [Fact]
    public async Task Its_keys_are_not_the_browsers_while_it_loads_and_its_line_stays_in_view_when_the_editor_shrinks()
    {
        var playground = await OpenAsync(Snippet.Toc(SwappedFields), new() { ViewportSize = new() { Width = 800, Height = 850 } });
        var debugger = new DebuggerPanes(playground);
        TaskCompletionSource arrival = new();
        await playground.Page.RouteAsync("**/assets/parts-*", async route =>
        {
            await arrival.Task;
            await route.ContinueAsync();
        });

        await playground.PressAsync("F10");
        await Expect(playground.Button("Debug")).ToHaveAttributeAsync("aria-pressed", "true");
        bool reloads = await playground.Page.EvaluateAsync<bool>(
            "document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'F5', bubbles: true, cancelable: true }))");
        Assert.False(reloads);

        arrival.SetResult();
        await debugger.ExpectAtAsync("main main.toc:13");
        await playground.Choice("Memory").CheckAsync();
        await Expect(debugger.Picture).ToBeVisibleAsync();
        await Expect(playground.Editor.HaltArrow).ToBeInViewportAsync();
    }

    [GeneratedRegex(@"step=\d")]
    private static partial Regex WithStep();

    [GeneratedRegex(@"^scores points to (.+)\. backup points to \1\.$")]
    private static partial Regex BothNames();

    [GeneratedRegex("--count: ?\"3\"")]
    private static partial Regex ThreeSteps();

    [GeneratedRegex(@"last\.next points to Seat")]
    private static partial Regex RingCloses();

    [GeneratedRegex(@"Ada draws (\d+)")]
    private static partial Regex Drawn();
}
