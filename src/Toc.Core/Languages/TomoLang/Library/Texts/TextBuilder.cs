using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>Gathers the pieces of an interpolation, a join or a display form, and normalises the whole once.</summary>
internal sealed class TextBuilder
{
    /// <summary>A first piece longer than this is appended to rather than copied, so that <c>t = "$t..."</c> in a loop is linear.</summary>
    private const int LongText = 256;

    private TomoText _head = TomoText.Empty;
    private byte[] _bytes = new byte[48];
    private int _count;

    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TextBuilder New() => new();

    public TextBuilder AddText(TomoText text)
    {
        if (_count > 0 || _head.Length > 0 || text.ByteCount <= LongText)
        {
            return Add(text.Bytes);
        }

        _head = text;
        return this;
    }

    public TextBuilder AddInt(TomoInt value)
    {
        if (value.Big is not null)
        {
            return Add(value.ToString());
        }

        value.Word.TryFormat(Room(20), out var written, provider: CultureInfo.InvariantCulture);
        _count += written;
        return this;
    }

    /// <summary>Adds the value's display form.</summary>
    public TextBuilder AddValue<T>(T value, Shape t)
    {
        new Printer(this).Print(ref Unsafe.As<T, byte>(ref value), t);
        return this;
    }

    public TextBuilder Add(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Room(utf8.Length));
        _count += utf8.Length;
        return this;
    }

    public TextBuilder Add(string text)
    {
        _count += Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetByteCount(text)));
        return this;
    }

    public TomoText Finish() => TextOperations.Concat(_head, TomoText.OfUtf8(_bytes.AsSpan(0, _count)));

    private Span<byte> Room(int bytes)
    {
        if (bytes > _bytes.Length - _count)
        {
            Array.Resize(ref _bytes, Math.Max(TomoText.CheckSize((long)_count + bytes), _bytes.Length * 2));
        }

        return _bytes.AsSpan(_count);
    }
}
