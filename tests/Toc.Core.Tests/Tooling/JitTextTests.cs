using System.Reflection;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Tooling;

/// <summary>The rarer things that the JIT prints. Real listings need a worker, and are tested through the API.</summary>
public class JitTextTests
{
    private const string Listing = """
        ; Assembly listing for method Type0:ListedAsMachineCode0() (FullOpts)

        G_M000_IG01:                ;; offset=0x0000
               vmovdqa  xmmword ptr [rbp+rax-0x30], xmm8
               add      rax, 48
               jne      SHORT  -3 instr

        G_M000_IG02:                ;; offset=0x0010
               cmp      edi, 1
               ja       SHORT G_M000_IG06
               lea      rcx, [reloc @RWD00]
               lea      rdx, G_M000_IG02
               jmp      rcx
               align    [3 bytes for IG03]

        G_M000_IG03:                ;; offset=0x0020
               lea      rax, bword ptr [rdi+0xB0000000]
               test     byte  ptr [(reloc 0x7f12345678a0)], 1

        G_M000_IG04:                ;; offset=0x0028
               vmulsd   xmm0, xmm0, qword ptr [reloc @RWD08]
               mov      rax, gword ptr [rbx+0x08]

        G_M000_IG05:                ;; offset=0x0030
               call     [rax+0x38]Some.Space.Box`1[System.__Canon]:get_Size[long](int):bool:this
               ret

        G_M000_IG06:                ;; offset=0x0040
               call     [Toc.Core.Runtime.Fault:BadIndex(long,long,int):Toc.Core.Runtime.FaultException]
               call     CORINFO_HELP_THROW
               int3

        RWD00   dd      G_M000_IG03 - G_M000_IG02
                dd      00000020h ; case G_M000_IG05
        RWD08   dq      3FF8000000000000h       ;          1.5

        ; Total bytes of code 80
        """;

    [Fact]
    public void A_listing_becomes_basic_blocks_in_Intel_syntax()
    {
        var blocks = Assert.Single(new AsmListing().Ask(Compile(_ => Listing))!).Blocks;

        Assert.Equal(
            """
            entry -> entry L1
              function f ; 80 bytes
              vmovdqa xmmword ptr [rbp+rax-0x30], xmm8
              add rax, 48
              jne entry
            L1 -> bad.index L2 L3
              cmp edi, 1
              ja bad.index
              lea rcx, [table(L2, L3)]
              lea rdx, L1
              jmp rcx
            L2 -> L3
              lea rax, [rdi-@MemoryStart]
              test byte ptr [@runtime], 1
              vmulsd xmm0, xmm0, qword ptr [constant(1.5)]
              mov rax, qword ptr [rbx+0x08]
            L3 ->
              call qword ptr [rax+0x38] ; Box.Size
              ret
            bad.index ->
              call Fault.BadIndex
              call CORINFO_HELP_THROW
              int3
            """.ReplaceLineEndings("\n"),
            string.Join('\n', blocks.SelectMany(block => block.Lines.Select(line => "  " + line.Text)
                .Prepend(string.Join(' ', [block.Label, "->", .. block.Successors])))));
    }

    [Fact]
    public void One_that_was_cut_off_is_too_large_to_show_and_no_failure_of_the_compiler()
    {
        var inquiry = Inquiry.Into(Compile(_ => throw new TooLargeToShowException()), [new AsmListing()], default);

        Assert.Equal((Status.Ok, 1), (inquiry.Result.Status, inquiry.TooLarge.Count));
    }

    [Fact]
    public void Where_none_can_be_caught_a_diagnostic_says_so() => Assert.Equal(
        "no-machine-code", Assert.Single(Inquiry.Into(Compile(null), [new AsmListing()], default).Result.Diagnostics).Code);

    private static Compilation Compile(Func<MethodInfo, string>? listingOf) => new(
        LanguageRegistry.Find("toc")!,
        [new("main.toc", "f ::= fn() {}")],
        new MemoryConsole(),
        Outcome.Optimized with { JitListingOf = listingOf });
}
