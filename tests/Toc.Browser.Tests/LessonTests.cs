namespace Toc.Browser.Tests;

public sealed class LessonTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task A_lesson_is_done_after_a_wrong_try_and_a_hint_and_stays_so_and_the_draft_is_left_alone()
    {
        const string Wrong = "writes(\"A week has 7 days.\");", Right = "puts(\"A week has 10080 minutes.\");";
        var lesson = new Lesson("toc/01-hello");
        var playground = await VisitAsync();
        var learn = playground.Region("Learn");
        await playground.Editor.ReplaceAsync("// mine");
        await playground.Button("Learn").ClickAsync();
        await Link(learn, "Start: toc").ClickAsync();
        await playground.Editor.ExpectTextAsync(lesson.Start);
        await Expect(playground.Page).ToHaveURLAsync($"{Server.Address}#lesson={lesson.Id}");

        await playground.Editor.PlaceCaretAsync("7 * 24);|");
        await playground.Page.Keyboard.TypeAsync(Wrong);
        await playground.Button("Check").ClickAsync();
        await Expect(learn.GetByLabel("Expected").Locator("ins")).ToHaveTextAsync("A week has 10080 minutes.");
        await Expect(learn.GetByLabel("Yours").Locator("del")).ToHaveTextAsync("A week has 7 days.");

        // The second click is not aimed at the next hint.
        await playground.Button("Hint").DblClickAsync();
        await Expect(learn.GetByText("Hint 1 of 2")).ToBeInViewportAsync();
        await Expect(learn).Not.ToContainTextAsync("Hint 2");
        await AccessibilityTests.ExpectAccessibleAsync(playground);

        await playground.Editor.PlaceCaretAsync("7 * 24);|");
        await playground.PressAsync("Shift+End");
        await playground.Page.Keyboard.TypeAsync(Right);
        await playground.PressAsync("Alt+Enter");
        await Expect(learn.GetByText("That's right.")).ToBeInViewportAsync();

        string solved = lesson.Start.Replace("7 * 24);", "7 * 24);" + Right, StringComparison.Ordinal);
        await playground.ReloadAsync();
        await playground.Editor.ExpectTextAsync(solved);
        await Expect(learn).ToContainTextAsync("Task · done");
        await Expect(learn).ToContainTextAsync("Hint 1 of 2");

        await playground.Button("Start this lesson again").ClickAsync();
        await playground.Editor.ExpectTextAsync(lesson.Start);
        await playground.Button("Undo").ClickAsync();
        await playground.Editor.ExpectTextAsync(solved);

        await playground.Button("All lessons").ClickAsync();
        await Link(learn, "Continue: toc").PressAsync("Enter");
        await Expect(learn.GetByRole(AriaRole.Article, new() { Name = "Variables and their types" })).ToBeFocusedAsync();
        await playground.Page.GoBackAsync();
        await playground.Editor.ExpectTextAsync(solved);

        await playground.Button("My draft").ClickAsync();
        await playground.Editor.ExpectTextAsync("// mine");
        await Expect(learn).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task On_a_phone_a_compiler_lesson_shows_its_views_and_checks_its_goal()
    {
        var playground = await VisitAsync("#lesson=compiler/03-ssa", Phone);
        var learn = playground.Region("Learn");

        await Link(learn, "Show").Last.TapAsync();
        await Expect(playground.Instructions.GetByText("phi")).ToBeInViewportAsync();
        await playground.Choice("Learn").TapAsync();
        await playground.Button("Check").TapAsync();
        await Expect(learn.GetByText("the output is right, but at ssa, fare has 1 × phi")).ToBeInViewportAsync();

        foreach (string button in new[] { "Hint", "Next hint", "Solution", "Put it in the editor", "Dismiss", "Check" })
        {
            await playground.Button(button).ClickAsync();
        }

        await Expect(learn.GetByText("That's right.")).ToBeInViewportAsync();
        Assert.Equal(0, await learn.Locator("article").EvaluateAsync<int>("(it) => it.scrollWidth - it.clientWidth"));
    }

    [Fact]
    public async Task A_diagnostic_leads_to_its_section_and_a_search_to_another_reference()
    {
        var playground = await OpenAsync(Snippet.Toc("main ::= fn() { n : int = 2.5; }"));
        var reference = playground.Region("Reference");

        await playground.Button("Read about type-mismatch").ClickAsync();
        await Expect(reference.GetByRole(AriaRole.Heading, new() { Name = "Conversions" })).ToBeInViewportAsync();

        await playground.Language.SelectOptionAsync("tomo");
        await reference.GetByRole(AriaRole.Searchbox).PressSequentiallyAsync("append");
        await Expect(reference.GetByLabel("Matches").GetByRole(AriaRole.Button).First).ToContainTextAsync("insert(list");
        await AccessibilityTests.ExpectAccessibleAsync(playground);
        await playground.PressAsync("ArrowDown", "Enter");
        await Expect(reference.Locator(".found")).ToContainTextAsync("insert(list");
        await Expect(reference.Locator(".found")).ToBeInViewportAsync();
        await Expect(reference.Locator("article")).ToBeFocusedAsync();
    }

    private static ILocator Link(ILocator within, string name) => within.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });
}
