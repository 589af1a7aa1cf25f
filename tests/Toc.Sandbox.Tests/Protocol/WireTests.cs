using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;
using Toc.Core.Diagnostics;
using Toc.Core.Semantics;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;

namespace Toc.Sandbox.Tests.Protocol;

public sealed class WireTests
{
    private static readonly JsonSerializerOptions Json = new() { RespectNullableAnnotations = true, Converters = { new AsItIs() } };
    private static readonly TextRange Range = new("lib/é.toc", 3, 70_000);

    private static readonly Caret At = new("main.toc", 7);

    private static readonly Findings Everything = new(
        Verdict.CompileError,
        [new(Severity.Warning, "code", "A 🙂 message.", "main.toc", 1, 2, 3, 4, [new("Earlier.", "lib/é.toc", 5, 6, 7, 8)])],
        TimeSpan.FromMilliseconds(1.5))
    {
        Answered =
        [
            new AstListing { Answer = [new("File", null, null, null, "main.toc", 0, 9), new("Name", "", "int", 0, "main.toc", 1, 2)] },
            new IrListing
            {
                Stages = ["lowered"],
                Answer =
                [
                    new("lowered", "First.", ["f"], [new("f", [new("b0", ["b1"], [new("ret", "ret", null, null, null)])])]),
                    new("il", "Last.", [], null),
                ],
            },
            new HintListing { Answer = [new("main.toc", 1, 2, HintKind.Value, "8")] },
            new Hover(At) { Answer = new(Range, "x : int", null) },
            new Complete(At) { Answer = [new("x", SymbolKind.EnumMember, "", "Doc.")] },
            new SignatureHelp(At) { Answer = new([new("f(a)", ["a"], null)], -1) },
            new Definition(At) { Answer = Range },
        ],
        NeedsPrivateWorker = true,
    };

    [Fact]
    public void An_analysis_arrives_as_it_was_sent() => AssertArrives(Everything, Findings.Read);

    [Fact]
    public void A_job_arrives_as_it_was_sent()
    {
        var program = new SourceProgram("toc", [new("main.toc", "\uFEFFa\r\n\0🙂"), new("empty", "")], "in", ["", "x", "x"]);
        var limits = new JobLimits(TimeSpan.FromSeconds(5), TimeSpan.Zero, 1L << 40, 2, 3);

        AssertArrives(new Job(program, limits, RunMode.Interactive, [new Definition(At)]) { Session = 3, OmitsReport = true }, Job.Read);
    }

    [Fact]
    public void Every_truncation_of_a_reply_is_refused()
    {
        byte[] whole = Encode(Everything);

        Assert.All(Enumerable.Range(0, whole.Length), length => Assert.Throws<ProtocolException>(() => Decode(whole[..length])));
        Assert.Throws<ProtocolException>(() => Decode([.. whole, 0]));
    }

    [Fact]
    public void A_scrambled_reply_is_either_refused_or_fit_to_pass_on()
    {
        byte[] whole = Encode(Everything);
        Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte).Array[1, 4].Sample(
            changes =>
            {
                byte[] scrambled = [.. whole];
                Array.ForEach(changes, change => scrambled[change.Item1] = change.Item2);
                Assert.True(Record.Exception(() => JsonSerializer.Serialize(Decode(scrambled), Json)) is null or ProtocolException);
            },
            seed: "0000000000aa",
            iter: 2000,
            threads: 1);
    }

    [Fact]
    public void A_list_cannot_claim_more_items_than_there_are_bytes()
    {
        var writer = new WireWriter();
        writer.Number((int)Verdict.Ok);
        writer.Count(WireReader.MaxItems);
        byte[] claim = writer.Written.ToArray();

        Assert.Equal("too long a list", Assert.Throws<ProtocolException>(() => Decode(claim)).Message);
    }

    [Theory]
    [InlineData(1 << 20, 31, true)]
    [InlineData(1 << 20, 32, false)]
    [InlineData(0, WireReader.MaxItems, true)]
    [InlineData(0, WireReader.MaxItems + 1, false)]
    public void Writer_and_reader_agree_on_how_far_a_small_reply_may_expand(int nameLength, int repeats, bool fits)
    {
        var program = new SourceProgram("", [], "", [.. Enumerable.Repeat(new string('x', nameLength), repeats)]);
        var writer = new WireWriter().Value(new Job(program, new(default, null, 0, 0, 0), RunMode.Batch, []));

        var refusal = Record.Exception(() => Job.Read(new(writer.Written.ToArray())));

        Assert.Equal(fits, writer.FitsInFrame);
        Assert.Equal(fits ? null : typeof(ProtocolException), refusal?.GetType());
    }

    private static byte[] Encode(IWireValue value) => new WireWriter().Value(value).Written.ToArray();

    private static Findings Decode(byte[] payload) => new Frame(FrameKind.Compiled, payload).Decode(FrameKind.Compiled, Findings.Read);

    private static void AssertArrives<T>(T value, Func<WireReader, T> read)
        where T : IWireValue
    {
        var arrived = Frame.Read(new MemoryStream(Frame.Encode(FrameKind.Job, value))).Decode(FrameKind.Job, read);

        Assert.Equal(JsonSerializer.Serialize(value, Json), JsonSerializer.Serialize(arrived, Json));
    }

    /// <summary>Shows a question's own kind and fields, where JSON would show only those that all have.</summary>
    private sealed class AsItIs : JsonConverter<Question>
    {
        public override Question Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Question value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, new object[] { value.GetType().Name, value }, options);
    }
}
