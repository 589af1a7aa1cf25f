using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>A boxed number of any of the six types. It never changes.</summary>
internal sealed class TomNumber(RuntimeType type, PlainValue value) : TomObject
{
    /// <summary>2^63, the least double that is beyond every long.</summary>
    private const double BeyondLong = 9223372036854775808.0;

    private readonly bool _isFloating = type.IsFloating;
    private readonly PlainValue _value = value;

    public PlainValue Plain => _value;

    public static TomNumber WithInteger(TomClass self, long value) =>
        new(self.Native!.Value.NumberType(), new(value)) { Tag = self.InstanceTag };

    public static TomNumber WithFloating(TomClass self, double value) =>
        new(self.Native!.Value.NumberType(), PlainValue.Floating(value)) { Tag = self.InstanceTag };

    /// <summary>Equal numbers hash alike whatever their types.</summary>
    public static int HashOf(double value) => (long)value is var whole && Order(whole, value) == 0 ? HashOf(whole) : value.GetHashCode();

    public static int HashOf(long value) => value.GetHashCode();

    [Effects(Effect.Checks)]
    public int IntValue() => _isFloating ? (int)_value.AsDouble : (int)_value.Bits;

    [Effects(Effect.Checks)]
    public long LongValue() => _isFloating ? (long)_value.AsDouble : _value.Bits;

    [Effects(Effect.Checks)]
    public float FloatValue() => _isFloating ? (float)_value.AsDouble : _value.Bits;

    [Effects(Effect.Checks)]
    public double DoubleValue() => _isFloating ? _value.AsDouble : _value.Bits;

    public PlainValue CastTo(RuntimeType target) =>
        target.IsFloating ? PlainValue.Floating(target == RuntimeType.Float ? FloatValue() : DoubleValue())
        : target == RuntimeType.Long ? new(LongValue())
        : new(target == RuntimeType.Byte ? (byte)IntValue() : target == RuntimeType.Char ? (ushort)IntValue() : IntValue());

    public override bool IsEqualTo(TomObject? other) => other is TomNumber number && !double.IsNaN(DoubleValue()) && Compare(number) == 0;

    public override int Hash() => _isFloating ? HashOf(_value.AsDouble) : HashOf(_value.Bits);

    public override int Compare(TomObject? other)
    {
        var number = Arguments.Required<TomNumber>(other, "a Number");
        return (_isFloating, number._isFloating) switch
        {
            (false, false) => _value.Bits.CompareTo(number._value.Bits),
            (false, true) => Order(_value.Bits, number._value.AsDouble),
            (true, false) => -Order(number._value.Bits, _value.AsDouble),
            (true, true) => _value.AsDouble.CompareTo(number._value.AsDouble),
        };
    }

    public override void WriteTo(Printer printer) => printer.Plain(type, _value);

    /// <summary>Exact, although not every long is a double. NaN comes before everything.</summary>
    private static int Order(long integer, double real) =>
        ((double)integer).CompareTo(real) is not 0 and var order ? order : real >= BeyondLong ? -1 : integer.CompareTo((long)real);
}
