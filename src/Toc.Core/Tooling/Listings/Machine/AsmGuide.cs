namespace Toc.Core.Tooling.Listings.Machine;

/// <summary>A sentence on each x64 instruction, and each helper of the runtime, that the JIT commonly uses.</summary>
internal static class AsmGuide
{
    public const string HelperStart = "CORINFO_HELP_";

    private const string Prefix = "asm.";

    private static readonly (string Suffix, string Outcome)[] Conditions =
    [
        ("e", "equal, or zero"), ("ne", "not equal, or not zero"),
        ("l", "less"), ("le", "less or equal"), ("g", "greater"), ("ge", "greater or equal"),
        ("b", "below, as unsigned numbers or floats"), ("be", "below or equal, as unsigned numbers or floats"),
        ("a", "above, as unsigned numbers or floats"), ("ae", "above or equal, as unsigned numbers or floats"),
        ("s", "negative"), ("ns", "not negative"), ("o", "an overflow"), ("no", "no overflow"),
        ("p", "unordered, as a float was NaN"), ("np", "ordered, as neither float was NaN"),
    ];

    private static readonly (string Suffix, string Type)[] Floats = [("sd", "64-bit float"), ("ss", "32-bit float")];

    /// <summary>Each row has the names that share a sentence. The result goes to the first operand.</summary>
    private static readonly (string Names, string Text)[] Integers =
    [
        ("mov", "Copies the second operand to the first. Brackets mean the memory at that address."),
        ("movzx", "Copies a narrow value, and fills the upper bits with zeros."),
        ("movsx movsxd cdqe cwde", "Widens an integer, and keeps its sign."),
        ("movsq", "Copies eight bytes from the address in rsi to the one in rdi, and advances both."),
        ("rep", "Repeats a copy or a store rcx times."),
        ("lea", "Computes the address in brackets without reading memory, which is also a quick way to add and scale."),
        ("push", "Saves a register on the machine stack."),
        ("pop", "Restores a register from the machine stack."),
        ("xchg", "Swaps its operands."),
        ("add", "Adds the second operand to the first."),
        ("sub", "Subtracts the second operand from the first."),
        ("adc sbb", "Adds or subtracts, together with the carry of the operation before."),
        ("inc", "Adds one."),
        ("dec", "Subtracts one."),
        ("neg", "Changes the sign."),
        ("imul", "Multiplies. With one operand the upper half goes to rdx, which is how a division by a constant is done."),
        ("mul mulx", "Multiplies unsigned integers, and gives both halves of the product."),
        ("idiv", "Divides rdx:rax by the operand, giving the quotient in rax and the remainder in rdx. It is slow."),
        ("div", "Divides rdx:rax by the operand as unsigned, giving the quotient in rax and the remainder in rdx. It is slow."),
        ("cqo cdq", "Fills rdx with the sign of rax, ahead of a division."),
        ("and", "Keeps the bits that are set in both operands."),
        ("andn", "Keeps the bits of the last operand that are clear in the one before."),
        ("or", "Keeps the bits that are set in either operand."),
        ("xor", "Keeps the bits that are set in exactly one operand. A register with itself gives zero."),
        ("not", "Inverts every bit."),
        ("shl shlx", "Shifts left, which doubles the number for each place."),
        ("shr shrx", "Shifts right, with zeros coming in."),
        ("sar sarx", "Shifts right, and keeps the sign."),
        ("rol ror rorx", "Rotates bits: those that leave at one end come in at the other."),
        ("bt", "Tests one bit, and puts it in the carry flag."),
        ("popcnt", "Counts the bits that are set."),
        ("lzcnt tzcnt", "Counts the zero bits at one end."),
        ("cmp", "Compares by subtracting, and keeps only the flags, for a jump or a choice that follows."),
        ("test", "Sets the flags from the bits that both operands have. A register with itself asks whether it is zero or negative."),
        ("jmp", "Goes on at a label, or at the address in a register."),
        ("tail.jmp", "Goes on in another function, which returns to this one's caller."),
        ("call", "Calls a function. Integers and references go in rdi, rsi, rdx, rcx, r8 and r9, floats from xmm0; rax has the result."),
        ("ret", "Returns to the caller."),
        ("nop", "Does nothing."),
        ("int3", "A trap, after a call that never returns."),
        ("vzeroupper", "Clears the upper halves of the vector registers, which would slow down older code."),
    ];

    /// <summary>Each also has a form that starts with v, and that can name a result apart from its operands.</summary>
    private static readonly (string Names, string Text)[] Vectors =
    [
        ("movaps movups movapd movupd movdqa movdqu movdqa32 movdqu32", "Copies a whole vector register: a float, or 16 bytes or more."),
        ("movd movq", "Copies bits between an integer register and a vector register."),
        ("xorps xorpd pxor", "Keeps the bits that are set in exactly one operand: with itself that is zero, and with -0 a float negated."),
        ("andps andpd", "Keeps the bits that are set in both operands, as in taking a float's absolute value."),
        ("cvtsd2ss cvtss2sd", "Converts between a 64-bit and a 32-bit float."),
    ];

    private static readonly (string Names, string Text)[] Helpers =
    [
        ("NEWSFAST NEWFAST", "Has the .NET runtime make an object of the type in rdi."),
        ("NEWARR_1_VC NEWARR_1_PTR NEWARR_1_DIRECT", "Has the .NET runtime make an array of the type in rdi, with rsi elements."),
        ("ASSIGN_REF CHECKED_ASSIGN_REF ASSIGN_BYREF BULK_WRITEBARRIER", "Stores a reference, and tells the garbage collector of it."),
        ("THROW", "Throws the exception in rdi. This is how a failed check ends the program."),
        ("RNGCHKFAIL OVERFLOW", "The failure of one of .NET's own checks, in library code that the JIT has inlined."),
        ("GET_NONGCSTATIC_BASE GET_GCSTATIC_BASE", "Has the .NET runtime initialise a class of the library, the first time only."),
        ("GETDYNAMIC_GCTHREADSTATIC_BASE_NOCTOR_OPTIMIZED", "Has the .NET runtime find this thread's variables, the first time only."),
        ("TYPEHANDLE_TO_RUNTIMETYPE", "Has the .NET runtime give the object that describes the type in rdi."),
        ("POLL_GC", "Lets the garbage collector stop the program here, if it is waiting to."),
        ("STRCNS", "Has the .NET runtime give one of the library's constant strings, such as an error's message."),
        ("ISINSTANCEOFCLASS CHKCASTCLASS_SPECIAL", "Has the .NET runtime test whether an object is of one of the library's classes."),
        ("MEMCPY MEMSET MEMZERO", "Has the .NET runtime copy or fill a stretch of memory."),
        ("DBLREM FLTREM", "Has the .NET runtime work out the remainder of dividing floats."),
    ];

    public static IReadOnlyDictionary<string, string> All { get; } = Spread(Integers).Concat(Conditions.SelectMany(OfCondition))
        .Concat(Spread(Vectors).Concat(Floats.SelectMany(OfFloat)).SelectMany(row => new[] { row, ("v" + row.Item1, row.Item2) }))
        .Concat(Spread(Helpers).Select(row => (HelperStart + row.Item1, row.Item2)))
        .ToDictionary(row => Prefix + row.Item1, row => row.Item2);

    /// <summary>Null for a rare instruction, which has no sentence.</summary>
    public static string? KeyOf(string mnemonic, string? callee) =>
        All.ContainsKey(Prefix + callee) && callee!.StartsWith(HelperStart, StringComparison.Ordinal) ? Prefix + callee
        : All.ContainsKey(Prefix + mnemonic) ? Prefix + mnemonic
        : null;

    private static IEnumerable<(string, string)> Spread((string Names, string Text)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' ').Select(name => (name, row.Text)));

    private static (string, string)[] OfCondition((string Suffix, string Outcome) condition) =>
    [
        ($"j{condition.Suffix}", $"Goes to the label if the last comparison or result was {condition.Outcome}."),
        ($"set{condition.Suffix}", $"Gives 1 if the last comparison or result was {condition.Outcome}, else 0."),
        ($"cmov{condition.Suffix}", $"Copies, without a branch, if the last comparison or result was {condition.Outcome}."),
    ];

    private static (string, string)[] OfFloat((string Suffix, string Type) kind) =>
    [
        ($"mov{kind.Suffix}", $"Copies a {kind.Type}."),
        ($"add{kind.Suffix}", $"Adds two {kind.Type}s."),
        ($"sub{kind.Suffix}", $"Subtracts the last operand, a {kind.Type}, from the one before."),
        ($"mul{kind.Suffix}", $"Multiplies two {kind.Type}s."),
        ($"div{kind.Suffix}", $"Divides by the last operand, a {kind.Type}."),
        ($"sqrt{kind.Suffix}", $"Takes the square root of a {kind.Type}."),
        ($"round{kind.Suffix}", $"Rounds a {kind.Type} to a whole number, in the way that the last operand says."),
        ($"ucomi{kind.Suffix}", $"Compares two {kind.Type}s, for a jump or a choice that follows."),
        ($"cmpord{kind.Suffix}", $"Gives a mask that is all ones unless one of two {kind.Type}s is NaN."),
        ($"cvtsi2{kind.Suffix}", $"Converts an integer to a {kind.Type}."),
        ($"cvtt{kind.Suffix}2si", $"Converts a {kind.Type} to an integer, cutting toward zero."),
    ];
}
