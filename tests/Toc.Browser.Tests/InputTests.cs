namespace Toc.Browser.Tests;

public sealed class InputTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Snippet Echo = Snippet.Tomo("""
        func main(greeting="Hello", mark="!")
            repeat
                name := ask("Name? ", bold=no) or stop
                say("$greeting, $name$mark")
            say("Bye")
        """);

    [Fact]
    public async Task Arguments_and_prepared_input_reach_the_program()
    {
        var playground = await OpenAsync(Echo);
        await playground.Button("Input and arguments").ClickAsync();

        await playground.Field("Arguments").PressSequentiallyAsync("\"Good day\" '?'");
        await playground.Field("Standard input").FillAsync("Ada\nZoë 😀\n");

        await playground.RunAsync("Name? Good day, Ada? Name? Good day, Zoë 😀? Name? Bye");

        await playground.Page.GetByRole(AriaRole.Switch, new() { Name = "Then ask for more" }).CheckAsync();
        await playground.RunAsync("Waiting for input");
    }

    [Fact]
    public async Task A_prompt_shows_before_the_read_and_typed_input_ends_with_end_of_file()
    {
        var playground = await OpenAsync(Echo);

        await playground.RunAsync("Waiting for input");
        await Expect(playground.Transcript).ToHaveTextAsync("Name?");
        await Expect(playground.Field("Program input")).ToBeFocusedAsync();

        await playground.Page.Keyboard.TypeAsync("Ada\n");
        await Expect(playground.Transcript).ToHaveTextAsync("Name? Ada Hello, Ada! Name?");

        await playground.Page.Keyboard.PressAsync("Control+d");
        await Expect(playground.Transcript).ToContainTextAsync("Bye");
        await Expect(playground.Output).ToContainTextAsync("exit code 0");
        await Expect(playground.Field("Program input")).ToHaveCountAsync(0);
    }
}
