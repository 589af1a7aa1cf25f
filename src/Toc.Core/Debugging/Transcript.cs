using System.Buffers;
using System.Text;

namespace Toc.Core.Debugging;

/// <summary>All that a run wrote to one stream. Replays count bytes, and clients count UTF-16 units.</summary>
internal sealed class Transcript
{
    private const int LongestCharacter = 4;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    /// <summary>Is read only once the run is over.</summary>
    public string Text => field ??= Encoding.UTF8.GetString(_bytes.WrittenSpan);

    public void Add(ReadOnlySpan<byte> bytes) => _bytes.Write(bytes);

    public void CutTo(int bytes)
    {
        _bytes.ResetWrittenCount();
        _bytes.Advance(bytes);
    }

    /// <param name="known">How much of the text to leave out at its start.</param>
    public PrintedText Before(int bytes, int known, bool isLastStep)
    {
        int length = Encoding.UTF8.GetCharCount(_bytes.WrittenSpan[..StartOfCharacterAt(bytes)]);
        return new(Text[Math.Min(known, length)..length], length, isLastStep ? Text[length..] : "");
    }

    /// <summary>Where the character at an offset of the text starts among the bytes.</summary>
    public int ByteAt(int offset)
    {
        for (int start = 0, units = 0; ;)
        {
            _ = Rune.DecodeFromUtf8(_bytes.WrittenSpan[start..], out var character, out int size);
            if ((units += character.Utf16SequenceLength) > offset)
            {
                return start;
            }

            start += size;
        }
    }

    /// <summary>A program may write a character a byte at a time.</summary>
    private int StartOfCharacterAt(int position)
    {
        var bytes = _bytes.WrittenSpan;
        for (int start = position; start >= 0 && start > position - LongestCharacter; start--)
        {
            if (start == bytes.Length || (bytes[start] & 0xC0) != 0x80)
            {
                return start;
            }
        }

        return position;
    }
}
