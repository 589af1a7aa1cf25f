using System.Diagnostics.CodeAnalysis;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>Tomo's run-time errors. Those that return nothing are raised by programs directly; the library throws the others.</summary>
internal static class Failures
{
    /// <summary>A value shown in a report is cut to about this many characters.</summary>
    private const int BriefLength = 500;

    [DoesNotReturn]
    public static void Unwrap(Site site) => throw Fault.Of("unexpected-none", "This was expected to have a value, but it is none.", site);

    [DoesNotReturn]
    public static void MissingItem(TomoInt index, long length, Site site) => throw BadIndex(index, (int)length, site);

    [DoesNotReturn]
    public static void MissingKey(TomoText key, Site site) =>
        throw Fault.Of("unexpected-none", $"The table has no key {Brief(key)}.", site);

    [DoesNotReturn]
    public static void WrongTag(TomoText value, string tag, Site site) =>
        throw Fault.Of("wrong-tag", $"This was expected to be {tag}, but it is {Brief(value)}.", site);

    /// <param name="message">Empty if the assertion has none.</param>
    [DoesNotReturn]
    public static void Assertion(TomoText message, Site site) => throw Fault.Of("assertion-failed", AssertionReport(message, ""), site);

    [DoesNotReturn]
    public static void Comparison(TomoText message, TomoText left, string comparison, TomoText right, Site site) =>
        throw Fault.Of("assertion-failed", AssertionReport(message, $" ({Brief(left)} {comparison} {Brief(right)} does not hold)"), site);

    [DoesNotReturn]
    public static void Doctest(TomoText actual, TomoText expected, Site site) =>
        throw Fault.Of("doctest-failed", $"The value was expected to be {Brief(expected)}, but it is {Brief(actual)}.", site);

    [DoesNotReturn]
    public static void EarlyGlobal(string name, Site site) =>
        throw Fault.Of("uninitialised-global", $"'{name}' is used before its declaration has run.", site);

    [DoesNotReturn]
    public static void ListResized(Site site) =>
        throw Fault.Of("list-resized", "The list's length was changed during a 'for &' loop over it.", site);

    public static FaultException Explicit(TomoText message) => Fault.Of("failed", message.ToString());

    public static FaultException Overflow(string type, Site site) =>
        Fault.Of("integer-overflow", $"Integer overflow: the result does not fit in an {type}.", site);

    public static FaultException NegativeExponent(TomoInt exponent, Site site) =>
        Fault.Of("negative-exponent", $"An integer cannot be raised to the negative power {Brief(exponent)}.", site);

    public static FaultException NegativeShift(TomoInt count, Site site) =>
        Fault.Of("negative-shift", $"Cannot shift by a negative number of places ({Brief(count)}).", site);

    public static FaultException LossyConversion(string message, Site site) => Fault.Of("lossy-conversion", message, site);

    public static FaultException OutOfRange(TomoInt value, Type target, bool canTruncate, Site site)
    {
        var advice = canTruncate ? " Pass truncate=yes to keep its low bits." : "";
        return LossyConversion($"{Brief(value)} is out of range for {NumberTypes.NameOf(target)}.{advice}", site);
    }

    public static FaultException BadIndex(TomoInt index, int length, Site site) =>
        Fault.Of("index-out-of-range", $"Index {Brief(index)} is out of range for a list of length {length}.", site);

    public static FaultException BadArgument(string message, Site site = Site.LastCall) => Fault.Of("invalid-argument", message, site);

    public static FaultException BadSerialization(string message) => Fault.Of("serialization-failed", message);

    public static string Brief(TomoInt value) =>
        value.Big?.Value.GetBitLength() is > 1024 and var bits ? $"a number of {bits} bits" : value.ToString();

    public static string Brief(TomoText text) => text.Length > BriefLength ? $"{text.Slice(0, BriefLength)}..." : text.ToString();

    private static string AssertionReport(TomoText message, string operands) =>
        message.Length == 0 ? $"Assertion failed{operands}." : $"Assertion failed{operands}: {message}";
}
