using Toc.Core.Languages.TomoLang.Library.Modules;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Finds the module or the file that a file has forgotten to use.</summary>
internal sealed class Providers(IReadOnlyList<SourceFile> files)
{
    private Dictionary<string, SourceFile>? _files, _modules;

    /// <summary>The statement that would bring a name in.</summary>
    public string? UseDeclaring(Span name)
    {
        _files ??= Exports(files.Skip(1).Where(file => file.Name.EndsWith(".tm", StringComparison.Ordinal)));
        _modules ??= Exports(StandardModule.All.Select(module => module.File));
        return _files.TryGetValue(name.Text, out var own) && own != name.File ? $"use {PathNames.Relative(name.File!.Name, own.Name)}"
            : _modules.TryGetValue(name.Text, out var module) ? $"use {module.Name}"
            : StandardModule.Find(name.Text) is not null && name.Next(".") is not null ? $"{name.Text} := use {name.Text}"
            : null;
    }

    private static Dictionary<string, SourceFile> Exports(IEnumerable<SourceFile> sources)
    {
        Dictionary<string, SourceFile> exports = [];
        foreach (var source in sources)
        {
            foreach (var item in (source.IsBuiltIn ? ProgramBinder.ModuleTree(source) : Parser.Parse(source).Root).Items)
            {
                if (item is FunctionSyntax or TypeDefinitionSyntax or DeclarationSyntax && item.Label is { } name
                    && FileScope.IsExported(name))
                {
                    exports.TryAdd(name, source);
                }
            }
        }

        return exports;
    }
}
