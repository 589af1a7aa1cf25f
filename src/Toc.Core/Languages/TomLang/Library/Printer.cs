using System.Globalization;
using System.Text;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>An object that is an OutputStream.</summary>
internal interface IOutput
{
    void Append(ReadOnlySpan<byte> bytes);
}

/// <summary>Writes values to a stream as <c>print</c> shows them.</summary>
internal readonly struct Printer(IOutput output)
{
    private const int LongestInteger = 20;

    public TomObject Stream => (TomObject)output;

    public void Bytes(ReadOnlySpan<byte> bytes) => output.Append(bytes);

    public void Text(string text) => output.Append(Encoding.UTF8.GetBytes(text));

    public void Object(TomObject? value)
    {
        if (value is null)
        {
            Bytes("nil"u8);
            return;
        }

        RunContext.CheckStack();
        TomRuntime.Current.Callbacks.Write(value, this);
    }

    public void Plain(RuntimeType type, PlainValue value)
    {
        Span<byte> buffer = stackalloc byte[LongestInteger];
        if (type == RuntimeType.Int || type == RuntimeType.Long)
        {
            value.Bits.TryFormat(buffer, out int length, default, CultureInfo.InvariantCulture);
            Bytes(buffer[..length]);
        }
        else if (type == RuntimeType.Byte)
        {
            Bytes([(byte)value.Bits]);
        }
        else if (type == RuntimeType.Char)
        {
            Bytes(buffer[..(Rune.TryCreate((int)value.Bits, out var rune) ? rune : Rune.ReplacementChar).EncodeToUtf8(buffer)]);
        }
        else if (type == RuntimeType.Boolean)
        {
            Bytes(value.Bits != 0 ? "TRUE"u8 : "FALSE"u8);
        }
        else if (type.IsFloating)
        {
            Text(type == RuntimeType.Float ? NumberText.Of((float)value.AsDouble) : NumberText.Of(value.AsDouble));
        }
        else if (value.Reference is TomSelector selector)
        {
            Text(selector.Name);
        }
        else
        {
            Object((TomObject?)value.Reference);
        }
    }
}
