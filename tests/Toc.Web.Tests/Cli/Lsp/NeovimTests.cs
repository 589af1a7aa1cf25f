using System.Diagnostics;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli.Lsp;

public sealed class NeovimTests
{
    [Fact]
    public async Task Neovim_fixes_a_problem_formats_explains_and_jumps_to_another_file()
    {
        using var directory = new TemporaryDirectory();
        directory.Write("main.toc", "// The entry.\nSIZE ::= 8;\n#include \"lib.toc\";\n");
        directory.Write("lib.toc", "é::=SIZ*2;\n");
        File.Copy(Repository.PathOf("tests/Toc.Web.Tests/Cli/Lsp/neovim.lua"), directory.PathOf("neovim.lua"));
        string neovim = Executables.Find("nvim", Repository.PathOf("artifacts/tools/neovim/bin"));
        var command = Tocplay.Isolated(new ProcessStartInfo(neovim, ["--headless", "--clean", "-n", "-c", "luafile neovim.lua"]))
            .With(SharedServer.Patient).With(("XDG_STATE_HOME", directory.Root), ("XDG_CACHE_HOME", directory.Root));
        command.Environment["TOCPLAY"] = Tocplay.Assembly;

        string shown = (await command.In(directory.Root).RunAsync()).Succeeded();

        Assert.Matches(@"^0:5 undeclared-name\nChange to 'SIZE'\né ::= SIZE \* 2;\n.*SIZE :: int = 8.*\nSIZE ::= 8;\nexit 0\n$", shown);
    }
}
