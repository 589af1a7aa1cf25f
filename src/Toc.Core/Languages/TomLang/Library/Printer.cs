using System.Globalization;
using System.Text;
using Toc.Core.Languages.TomLang.Binding.Model;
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

    public void Plain(TomType type, PlainValue value)
    {
        Span<byte> buffer = stackalloc byte[LongestInteger];
        if (type == TomType.Int || type == TomType.Long)
        {
            value.Bits.TryFormat(buffer, out int length, default, CultureInfo.InvariantCulture);
            Bytes(buffer[..length]);
        }
        else if (type == TomType.Byte)
        {
            Bytes([(byte)value.Bits]);
        }
        else if (type == TomType.Char)
        {
            Bytes(buffer[..(Rune.TryCreate((int)value.Bits, out var rune) ? rune : Rune.ReplacementChar).EncodeToUtf8(buffer)]);
        }
        else if (type == TomType.Boolean)
        {
            Bytes(value.Bits != 0 ? "TRUE"u8 : "FALSE"u8);
        }
        else if (type.IsFloating)
        {
            Text(type == TomType.Float ? NumberText.Of((float)value.AsDouble) : NumberText.Of(value.AsDouble));
        }
        else if (value.Reference is TomSelector selector)
        {
            Text(selector.Selector.Name);
        }
        else
        {
            Object((TomObject?)value.Reference);
        }
    }
}
