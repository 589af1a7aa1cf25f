using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

internal sealed class StandardOutput(Channel channel) : TomObject, IOutput
{
    public void Append(ReadOnlySpan<byte> bytes) => RunContext.Current.Output.Write(channel, bytes);

    public override string ToString() => channel == Channel.Output ? "out" : "err";
}

/// <summary>The methods of OutputStream and InputStream, and what a script does with its last value.</summary>
internal static class Streams
{
    /// <summary>What one of stdio's variables starts as.</summary>
    public static TomObject Standard(ClassDirectory classes, string name) => name == "in"
        ? new TomObject { Tag = classes.TagOf(NativeClass.StandardInput) }
        : new StandardOutput(name == "out" ? Channel.Output : Channel.Error) { Tag = classes.TagOf(NativeClass.StandardOutput) };

    public static TomObject Print(TomObject self, DynamicValue value)
    {
        var printer = new Printer((IOutput)self);
        var types = value.Type.Leaves;
        for (int i = 0; i < types.Length; i++)
        {
            printer.Plain(types[i], value.Values[i]);
        }

        return self;
    }

    public static TomObject PrintInBase(TomObject self, long value, int radix)
    {
        if (radix < 2 || radix > NumberText.GreatestRadix)
        {
            throw TomCondition.Raise(ConditionKind.Range, self, $"a base must be from 2 to {NumberText.GreatestRadix}, but it is {radix}");
        }

        new Printer((IOutput)self).Text(NumberText.Of(value, radix));
        return self;
    }

    public static TomObject NewLine(TomObject self)
    {
        ((IOutput)self).Append("\n"u8);
        return self;
    }

    public static TomObject Flush(TomObject self)
    {
        if (self is StandardOutput)
        {
            RunContext.Current.Output.Flush();
        }

        return self;
    }

    public static int Read() => RunContext.Current.Input.ReadByte();

    public static byte ReadByte(TomObject self) =>
        Read() is >= 0 and var next ? (byte)next : throw TomCondition.Raise(ConditionKind.EndOfStream, self, "the input has ended");

    public static TomObject? ReadLine() => RunContext.Current.Input.ReadLine() is { } line
        ? new TomStringBuffer(line) { Tag = TomRuntime.Current.Classes.TagOf(NativeClass.MutableByteString) }
        : null;

    /// <summary>Writes <c>VALUE : TYPE</c> and a line feed.</summary>
    public static void Echo(DynamicValue value)
    {
        var printer = new Printer((IOutput)Standard(TomRuntime.Current.Classes, "out"));
        int next = 0;
        Show(value.Type);
        printer.Text($" : {value.Type}\n");

        void Show(RuntimeType type)
        {
            if (type.Elements is not { } elements)
            {
                var plain = value.Values[next++];
                string quote = plain.Reference is TomString ? "\"" : "";
                printer.Text(quote);
                printer.Plain(type.IsInteger ? RuntimeType.Long : type, plain);
                printer.Text(quote);
                return;
            }

            foreach (var (index, element) in elements.Index())
            {
                printer.Text(index == 0 ? "(" : ", ");
                Show(element);
            }

            printer.Text(")");
        }
    }
}
