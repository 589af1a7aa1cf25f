using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Arguments;

namespace Toc.Core.Languages.TomoLang.Lowering;

internal sealed class MainArguments(FunctionLowerer start) : LowererPart(start)
{
    /// <summary>Parses the command line, which may end the program, and gives the arguments to call <c>main</c> with.</summary>
    public Value[] Read(FunctionSymbol main, SourceFile entry, IReadOnlyDictionary<string, string> metadata)
    {
        var parser = Constant.Object(new CommandLine(
            Path.GetFileNameWithoutExtension(entry.Name), metadata.GetValueOrDefault("USAGE"), metadata.GetValueOrDefault("HELP")));
        foreach (var parameter in main.Type.Parameters)
        {
            var declared = new MainParameter(parameter.Name, parameter.Alias, parameter.Default?.Source.Text, parameter.Comment);
            Values.Host(typeof(CommandLine), nameof(CommandLine.Declare), parser, Constant.Object(declared), Values.Shape(parameter.Type));
        }

        Values.Host(typeof(CommandLine), nameof(CommandLine.Parse), parser);
        return [.. main.Type.Parameters.Select(each => Argument(parser, Layout.Of(each.Type), Constant.I32(each.Index), each.Default))];
    }

    private Value Argument(Value parser, IrType type, Value index, DefaultValue? fallback)
    {
        Value Given() => Values.Host(typeof(CommandLine), nameof(CommandLine.Value), [type], parser, index);
        Value IsGiven() => Values.Host(typeof(CommandLine), nameof(CommandLine.IsGiven), parser, index);
        Value Default() => Function.Lower(new BoundDefault(fallback.Source, fallback, []));

        return fallback is null ? Given() : Builder.Choose(type, IsGiven(), Given, Default);
    }
}
