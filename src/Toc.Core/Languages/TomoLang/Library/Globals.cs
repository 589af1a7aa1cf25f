using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

[BuiltinsOf(Builtins.Global)]
internal static class Globals
{
    [Builtin("say(text:Text, newline=yes)", "Writes the text to standard output, and then a line feed if `newline`.")]
    [Builtin("print(text:Text, newline=yes)", "Another name for `say`.")]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Say(TomoText text, bool newline)
    {
        var output = RunContext.Current.Output;
        output.Write(Channel.Output, text.Bytes);
        if (newline)
        {
            output.Write(Channel.Output, (byte)'\n');
        }
    }

    [Builtin(
        "ask(prompt:Text, bold=yes, force_tty=yes -> Text?)",
        "Shows the prompt and reads a line of standard input, or gives `none` when the input has ended. "
        + "The prompt is plain, unless it is both `bold` and `force_tty=no`: then it stands between `\\e[1m` and `\\e[m`.")]
    public static Optional<TomoText> Ask(TomoText prompt, bool bold, bool forceTty)
    {
        // The original sends a forced prompt to the terminal, so its escapes reach standard output only when that is turned off.
        Say(bold && !forceTty ? TomoText.Of($"\e[1m{prompt}\e[m") : prompt, newline: false);
        if (RunContext.Current.Input.ReadLine() is { } line)
        {
            return Optionals.Some(TomoText.OfUtf8(line));
        }

        Say(TomoText.Empty, newline: true);
        return default;
    }

    [Builtin("exit(message:Text?=none, code=Int32(1) -> Abort)", "Says the message, if any, and ends the program with that exit code.")]
    [DoesNotReturn]
    public static void Exit(Optional<TomoText> message, int code)
    {
        if (message is { HasValue: true, Value.Length: > 0 })
        {
            Say(message.Value, newline: true);
        }

        RunContext.Exit(code);
    }

    [Builtin("fail(message:Text -> Abort)", "Ends the program with a run-time error that reports the message.")]
    [DoesNotReturn]
    public static void Fail(TomoText message) => throw Failures.Explicit(message);

    [Builtin("at_cleanup(fn:func())", "Has the function called when the program ends, even by `exit` or an error; the latest runs first.")]
    public static unsafe void AtCleanup(Closure fn) => RunContext.Current.AtEnd(() => ((delegate*<object?, void>)fn.Code)(fn.State));

    [Builtin("getenv(name:Text -> Text?)", "The value of an environment variable, or `none` if it is not set.")]
    public static Optional<TomoText> GetEnv(TomoText name) =>
        ProgramEnvironment.Current[name.ToString()] is { } value ? Optionals.Some(TomoText.Of(value)) : default;

    [Builtin(
        "setenv(name:Text, value:Text?)",
        "Sets an environment variable, or with `none` removes it; fails on an empty name or one with `=`.")]
    public static void SetEnv(TomoText name, Optional<TomoText> value)
    {
        if (name.Length == 0 || name.Bytes.Contains((byte)'='))
        {
            throw Failures.BadArgument($"{Quoting.Display(name)} cannot name an environment variable: it must not be empty or hold '='.");
        }

        ProgramEnvironment.Current[name.ToString()] = value.HasValue ? value.Value.ToString() : null;
    }

    [Builtin("sleep(seconds:Num)", "Waits, which counts toward the time limit; fails on a negative time.")]
    public static void Sleep(double seconds)
    {
        if (!(seconds >= 0))
        {
            throw Failures.BadArgument($"Cannot sleep for {NumDigits.Format(seconds)} seconds.");
        }

        ProgramClock.Current.Sleep(seconds);
    }

    [Builtin("USE_COLOR:Bool", "Whether output is coloured, which here it never is.")]
    public static bool UseColor() => false;

    [Builtin("TOMO_VERSION:Text", "The version of the language.")]
    public static TomoText Version() => TomoText.Of("v2025-12-23");

    [Builtin("PRESENT:Present", "The one value of `Present`, which is what a set holds for each key.")]
    public static Present Present() => default;
}
