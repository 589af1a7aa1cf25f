using System.Globalization;

namespace Toc.Core.Tooling.Listings.Machine;

internal sealed record JitInstruction(string Mnemonic, string Operands)
{
    public bool IsJump => Mnemonic.StartsWith('j');

    public bool IsCall => Mnemonic is "call" or "tail.jmp";

    /// <summary>Where a virtual call finds its method, which the JIT names after it: <c>[rax+0x38]Stream:Write(...)</c>.</summary>
    public string? Slot => IsCall && Operands.StartsWith('[') && Operands.IndexOf(']') is var end && end + 1 < Operands.Length
        && !Operands.AsSpan(1, end).ContainsAny('[', ':') ? Operands[..(end + 1)] : null;

    /// <summary>The JIT puts <c>int3</c> after a call that never returns.</summary>
    public bool IsTrap => Mnemonic == "int3";

    public bool FallsThrough => !IsTrap && Mnemonic is not ("jmp" or "tail.jmp" or "ret");
}

/// <summary>
/// One method's listing as the JIT prints it for x64, taken apart.
/// <code>
/// G_M000_IG02:                ;; offset=0x0004
///        vmulsd   xmm1, xmm0, qword ptr [reloc @RWD00]
///        jmp      SHORT G_M000_IG08
/// RWD00  dq  40091EB851EB851Fh  ; 3.14
/// ; Total bytes of code 69
/// </code>
/// </summary>
internal sealed class JitText
{
    private const string LabelStart = "G_M";
    private const string DataStart = "RWD";
    private const string Relocated = "(reloc ";
    private const string Total = "; Total bytes of code ";

    /// <summary>What is the JIT's own and not Intel's. A gword holds an object, and a bword points into one.</summary>
    private static readonly (string Own, string Intel)[] Spellings =
        [("SHORT ", ""), ("gword ptr", "qword ptr"), ("bword ptr", "qword ptr"), ("reloc @", ""), ("  ptr", " ptr")];

    private List<string>? _datum;

    public JitText(string listing)
    {
        foreach (string line in listing.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            Read(line);
        }

        if (Instructions.Count == 0)
        {
            throw new InvalidOperationException("The JIT printed no listing.");
        }
    }

    /// <summary>Without the padding that aligns loops.</summary>
    public List<JitInstruction> Instructions { get; } = [];

    /// <summary>The index of the instruction that each label stands before.</summary>
    public Dictionary<string, int> Labels { get; } = [];

    /// <summary>What lies after the code: the numbers of each constant, or the labels of each jump table.</summary>
    public Dictionary<string, List<string>> Data { get; } = [];

    public int Bytes { get; private set; }

    private static string[] WordsOf(string text) => text.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);

    private void Read(string line)
    {
        string[] parts = line.Split(';', 2, StringSplitOptions.TrimEntries);
        string code = parts[0];
        if (line.StartsWith(Total, StringComparison.Ordinal))
        {
            Bytes = int.Parse(WordsOf(line[Total.Length..])[0], CultureInfo.InvariantCulture);
        }
        else if (code.StartsWith(LabelStart, StringComparison.Ordinal))
        {
            Labels[code.TrimEnd(':')] = Instructions.Count;
        }
        else if (code.StartsWith(DataStart, StringComparison.Ordinal))
        {
            string[] words = WordsOf(code);
            Data[words[0]] = _datum = [.. ValuesOf(words[2..], parts.ElementAtOrDefault(1))];
        }
        else if (code != "" && _datum is not null)
        {
            _datum.AddRange(ValuesOf(WordsOf(code)[1..], parts.ElementAtOrDefault(1)));
        }
        else if (WordsOf(code) is [var jump, .., var distance, "instr"])
        {
            // The loop that clears a large frame has no label: its jump counts instructions from the one after it.
            int target = Instructions.Count + 1 + int.Parse(distance, CultureInfo.InvariantCulture);
            Labels[$"{LabelStart}{target}"] = target;
            Instructions.Add(new(jump, $"{LabelStart}{target}"));
        }
        else if (code.Split(' ', 2, StringSplitOptions.TrimEntries) is [not ("" or "align") and var mnemonic, .. var rest])
        {
            Instructions.Add(new(mnemonic, InIntelSyntax(mnemonic, string.Concat(rest))));
        }
    }

    private static string InIntelSyntax(string mnemonic, string operands)
    {
        // A displacement is signed, but the JIT prints a large negative one as if it were not.
        if (operands.IndexOf("+0x", StringComparison.Ordinal) is >= 0 and var plus && operands.IndexOf(']', plus) == plus + 11
            && int.Parse(operands.AsSpan(plus + 3, 8), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) is < 0 and var offset)
        {
            operands = $"{operands[..plus]}-0x{-(long)offset:X}{operands[(plus + 11)..]}";
        }

        operands = Spellings.Aggregate(operands, (text, spelling) => text.Replace(spelling.Own, spelling.Intel));
        return mnemonic == "lea" ? operands.Replace("qword ptr ", "")
            : operands.Contains(Relocated) ? operands.Replace(Relocated, "").Replace(")", "")
            : operands;
    }

    /// <summary>
    /// A table's entry is a label less the table's base, or "case" and a label. A float has its decimal form in a comment.
    /// </summary>
    private static string[] ValuesOf(string[] words, string? comment) =>
        Array.Find([.. words, .. WordsOf(comment ?? "")], word => word.StartsWith(LabelStart, StringComparison.Ordinal)) is { } label
            ? [label]
            : comment is null ? words : [comment];
}
