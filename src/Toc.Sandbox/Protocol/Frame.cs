using System.Buffers.Binary;
using Toc.Core.Tooling.Listings;

namespace Toc.Sandbox.Protocol;

/// <summary>
/// A worker says <see cref="Ready"/> once, then takes one <see cref="Job"/> at a time and answers with <see cref="Accepted"/> and
/// <see cref="Compiled"/>. If that was a run and it compiled, any number of <see cref="Waiting"/> follow, and then <see cref="Finished"/>.
/// A run's output may come at any point.
/// </summary>
internal enum FrameKind : byte
{
    /// <summary>To the worker: a <see cref="Protocol.Job"/>.</summary>
    Job = 1,

    /// <summary>To the worker, in answer to <see cref="Waiting"/>: the bytes, or none at the end of input.</summary>
    Input,

    /// <summary>To the worker, in answer to <see cref="Waiting"/>: end the program where it is.</summary>
    Abandon,

    /// <summary>Warm and confined.</summary>
    Ready,

    /// <summary>The <see cref="Findings"/>.</summary>
    Compiled,

    /// <summary>Bytes as the program wrote them; a character may be split between two frames.</summary>
    Stdout,

    /// <summary>The same for standard error.</summary>
    Stderr,

    /// <summary>The program is blocked until it gets <see cref="Input"/>.</summary>
    Waiting,

    /// <summary>A <see cref="RunEnding"/>.</summary>
    Finished,

    /// <summary>The worker has a job in hand. One that ends before saying so died idle, and never saw the program.</summary>
    Accepted,

    /// <summary>A <see cref="ProfileUpdate"/>, at any point of a run that was asked for its profile.</summary>
    Profile,
}

/// <summary>A message on a worker's pipes: one byte for its kind, four for the payload's length, and the payload.</summary>
internal readonly record struct Frame(FrameKind Kind, ArraySegment<byte> Payload)
{
    public const int HeaderBytes = 5;
    public const int MaxPayloadBytes = ListingBudget.MaxBytes;

    public static byte[] Encode(FrameKind kind, IWireValue? content = null)
    {
        var writer = new WireWriter();
        content?.Write(writer);
        return Encode(kind, writer.Written.Span);
    }

    public static byte[] Encode(FrameKind kind, ReadOnlySpan<byte> payload)
    {
        byte[] frame = GC.AllocateUninitializedArray<byte>(HeaderBytes + payload.Length);
        WriteHeader(frame, kind, payload.Length);
        payload.CopyTo(frame.AsSpan(HeaderBytes));
        return frame;
    }

    public static void WriteHeader(Span<byte> destination, FrameKind kind, int payloadBytes)
    {
        destination[0] = (byte)kind;
        BinaryPrimitives.WriteInt32LittleEndian(destination[1..], payloadBytes);
    }

    /// <exception cref="EndOfStreamException">The other end has gone.</exception>
    public static Frame Read(Stream stream)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        stream.ReadExactly(header);
        byte[] payload = new byte[BinaryPrimitives.ReadInt32LittleEndian(header[1..])];
        stream.ReadExactly(payload);
        return new((FrameKind)header[0], payload);
    }

    /// <summary>Reads from a sender that is not trusted.</summary>
    /// <exception cref="EndOfStreamException">The other end has gone.</exception>
    public static async Task<Frame> ReadUntrustedAsync(Stream stream)
    {
        byte[] header = new byte[HeaderBytes];
        await stream.ReadExactlyAsync(header);
        var kind = (FrameKind)header[0];
        uint length = BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(1));
        if (!Enum.IsDefined(kind) || length > MaxPayloadBytes)
        {
            throw new ProtocolException("something that is not a message");
        }

        byte[] payload = new byte[length];
        await stream.ReadExactlyAsync(payload);
        return new(kind, payload);
    }

    public T Decode<T>(FrameKind expected, Func<WireReader, T> read)
    {
        Expect(expected);
        var reader = new WireReader(Payload);
        var content = read(reader);
        reader.EnsureEnd();
        return content;
    }

    public void Expect(FrameKind expected)
    {
        if (Kind != expected)
        {
            throw new ProtocolException($"{Kind} in place of {expected}");
        }
    }
}
