using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Arguments;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

internal static class MainArguments
{
    /// <summary>Parses the command line, which may end the program, and gives the arguments to call <c>main</c> with.</summary>
    public static Value[] Read(
        ValueBuilder values, CommandLine commandLine, IReadOnlyList<(
            MainParameter Parameter, TomoType Type, Func<Value>? LowerDefault)> parameters)
    {
        var parser = Constant.Object(commandLine);
        foreach (var (parameter, type, _) in parameters)
        {
            values.Host(typeof(CommandLine), nameof(CommandLine.Declare), parser, Constant.Object(parameter), values.Shape(type));
        }

        values.Host(typeof(CommandLine), nameof(CommandLine.Parse), parser);
        return [.. parameters.Select((each, index) => Argument(values.Layout.Of(each.Type), Constant.I32(index), each.LowerDefault))];

        Value Argument(IrType type, Value index, Func<Value>? lowerDefault)
        {
            Value Given() => values.Host(typeof(CommandLine), nameof(CommandLine.Value), [type], parser, index);

            return lowerDefault is null
                ? Given()
                : values.Builder.Choose(
                    type, values.Host(typeof(CommandLine), nameof(CommandLine.IsGiven), parser, index), Given, lowerDefault);
        }
    }
}
