using System.Reflection;
using System.Reflection.Emit;

namespace Toc.Core.Tooling.Listings;

/// <summary>A sentence on each IL instruction that the emitter uses. IL is a stack machine: operands are pushed, then consumed.</summary>
internal static class IlGuide
{
    private const string Unsigned = " Integers are compared as unsigned, and a NaN counts as a yes.";

    private static readonly (string Suffix, string Type)[] Types =
    [
        ("i1", "an 8-bit integer"), ("u1", "an unsigned 8-bit integer"), ("i2", "a 16-bit integer"), ("u2", "an unsigned 16-bit integer"),
        ("i4", "a 32-bit integer"), ("u4", "an unsigned 32-bit integer"), ("i8", "a 64-bit integer"), ("u8", "an unsigned 64-bit integer"),
        ("r4", "a 32-bit float"), ("r8", "a 64-bit float"),
        ("i", "a machine word"), ("u", "a machine address"), ("ref", "an object reference"),
    ];

    private static readonly (string Suffix, string Relation)[] Relations =
        [("eq", "equal to"), ("ne", "not equal to"), ("lt", "less than"), ("le", "at most"), ("gt", "greater than"), ("ge", "at least")];

    private static readonly (string Name, string Text)[] Singles =
    [
        ("ldarg", "Pushes a parameter."),
        ("ldloc", "Pushes a local variable."),
        ("ldloca", "Pushes the address of a local variable."),
        ("stloc", "Pops a value into a local variable."),
        ("ldnull", "Pushes a null reference."),
        ("ldftn", "Pushes a function's entry point."),
        ("ldfld", "Pops an object or struct and pushes one of its fields."),
        ("ldflda", "Pops an object or a struct's address and pushes the address of one of its fields."),
        ("stfld", "Pops a value, and the object or struct address under it, and stores the value in a field."),
        ("ldobj", "Pops an address and pushes the struct there."),
        ("stobj", "Pops a struct, and the address under it, and stores the struct there."),
        ("initblk", "Pops a size, a byte and an address, and fills that much memory with the byte."),
        ("newobj", "Makes an object or struct, calls its constructor and pushes it."),
        ("sizeof", "Pushes how many bytes a value of a type takes in an array."),
        ("pop", "Discards the top value."),
        ("add", "Pops two numbers and pushes their sum."),
        ("sub", "Pops two numbers and pushes the first minus the second."),
        ("mul", "Pops two numbers and pushes their product."),
        ("div", "Pops two numbers and pushes their quotient."),
        ("div.un", "Pops two unsigned integers and pushes their quotient."),
        ("rem", "Pops two numbers and pushes the remainder of their division."),
        ("rem.un", "Pops two unsigned integers and pushes the remainder of their division."),
        ("and", "Pops two integers and pushes the bits that are set in both."),
        ("or", "Pops two integers and pushes the bits that are set in either."),
        ("xor", "Pops two integers and pushes the bits that are set in exactly one."),
        ("shl", "Pops a count and an integer, and pushes the integer shifted left."),
        ("shr", "Pops a count and an integer, and pushes the integer shifted right with its sign kept."),
        ("shr.un", "Pops a count and an integer, and pushes the integer shifted right with zeros coming in."),
        ("neg", "Changes the sign of the top value."),
        ("not", "Inverts every bit of the top value."),
        ("conv.r.un", "Converts the top value from an unsigned integer to a float."),
        ("br", "Goes on at a label."),
        ("brtrue", "Pops a value and goes to the label unless it is zero or null."),
        ("brfalse", "Pops a value and goes to the label if it is zero or null."),
        ("switch", "Pops an index and goes to that label of the list, or falls through if there is none."),
        ("call", "Pops the arguments, calls a method and pushes its result."),
        ("callvirt", "Like call, but the receiver's class chooses the method."),
        ("calli", "Pops an entry point and the arguments under it, makes the call and pushes its result."),
        ("ret", "Returns, with the top value as the result if the function has one."),
        ("throw", "Pops an exception and throws it. This is how a failed check ends the program."),
        ("volatile.", "Makes the next load really happen, as another thread may have changed the value."),
    ];

    public static IEnumerable<(string Op, string Text)> All =>
        Singles.Concat(Types.SelectMany(OfType)).Concat(Relations.SelectMany(OfRelation))
            .Where(entry => Exists(entry.Item1)).Select(entry => (Key(entry.Item1), entry.Item2));

    /// <summary>Some names, such as <c>add</c>, are also the IR's.</summary>
    public static string Key(string? name) => "il." + name;

    /// <summary>Not every family has a member for every type or relation.</summary>
    private static bool Exists(string name) =>
        typeof(OpCodes)
            .GetField(name.TrimEnd('.').Replace('.', '_'), BindingFlags.Static | BindingFlags.Public | BindingFlags.IgnoreCase) is not null;

    private static (string, string)[] OfType((string Suffix, string Type) kind) =>
    [
        ($"ldc.{kind.Suffix}", $"Pushes a constant, {kind.Type}."),
        ($"conv.{kind.Suffix}", $"Converts the top value to {kind.Type}."),
        ($"ldind.{kind.Suffix}", $"Pops an address and pushes what is there, {kind.Type}."),
        ($"stind.{kind.Suffix}", $"Pops {kind.Type}, and the address under it, and stores it there."),
    ];

    private static (string, string)[] OfRelation((string Suffix, string Relation) kind)
    {
        string branch = $"Pops two values and goes to the label if the first is {kind.Relation} the second.";
        string test = $"Pops two values and pushes 1 if the first is {kind.Relation} the second, else 0.";
        return [($"b{kind.Suffix}", branch), ($"b{kind.Suffix}.un", branch + Unsigned), ($"c{kind.Suffix}", test),
            ($"c{kind.Suffix}.un", test + Unsigned)];
    }
}
