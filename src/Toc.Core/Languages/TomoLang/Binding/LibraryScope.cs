using Toc.Core.Binding;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Modules;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>The built-in names, read from the library's catalogue. A signature is parsed and bound when first used.</summary>
internal sealed class LibraryScope
{
    private readonly Dictionary<(Builtin, TomoType?), BuiltinSymbol> _symbols = [];
    private readonly Dictionary<(TomoType From, TomoType To), BuiltinSymbol?> _conversions = [];
    private readonly FileScope _file;

    public LibraryScope(CompilationContext context)
    {
        _file = new(new(new("library", "", isBuiltIn: true), []), context, this);
        foreach (var type in Types.Named)
        {
            Names.Declare(type.Name, new TypeSymbol(type.Name, default, type));
        }

        foreach (var builtin in Builtins.MembersOf(Builtins.Global))
        {
            Names.Declare(builtin.Name, SymbolOf(builtin, null));
        }
    }

    public Scope<Symbol> Names { get; } = new(null);

    public Providers Providers => field ??= new(_file.Context.Files);

    /// <summary>The functions that stand in for built-ins and tags used as values, so that each has one identity.</summary>
    public Dictionary<Symbol, FunctionSymbol> Wrappers { get; } = [];

    /// <summary>The built-in names that a file sees, which for a standard module include its own primitives.</summary>
    public Scope<Symbol> NamesFor(SourceFile file)
    {
        if (!file.IsBuiltIn || StandardModule.Find(file.Name) is not { } module)
        {
            return Names;
        }

        var names = new Scope<Symbol>(Names);
        foreach (var primitive in module.Primitives)
        {
            names.Declare(primitive.Name, SymbolOf(primitive, null));
        }

        return names;
    }

    public BuiltinSymbol? Find(TomoType owner, string name) =>
        OwnerName(owner) is { } ownerName && Builtins.Find(ownerName, name) is { } builtin ? SymbolOf(builtin, owner) : null;

    public IEnumerable<BuiltinSymbol> MembersOf(TomoType owner) =>
        OwnerName(owner) is { } name ? Builtins.MembersOf(name).Select(builtin => SymbolOf(builtin, owner)) : [];

    public IEnumerable<BuiltinSymbol> ConversionsTo(TomoType target) =>
        target is NamedType { IsBuiltIn: true } named ? Builtins.ConversionsTo(named.Name).Select(builtin => SymbolOf(builtin, null)) : [];

    public BuiltinSymbol? FindConversion(TomoType from, TomoType to)
    {
        if (from is not NamedType { IsBuiltIn: true } || to is not NamedType { IsBuiltIn: true })
        {
            return null;
        }

        if (!_conversions.TryGetValue((from, to), out var found))
        {
            _conversions[(from, to)] = found = ConversionsTo(to)
                .FirstOrDefault(symbol => ((FunctionType)symbol.Type).Parameters[0].Type == from);
        }

        return found;
    }

    /// <summary>A call with arguments that have the right types already; parameters beyond them take their defaults.</summary>
    public static BoundBuiltinCall Call(Span span, BuiltinSymbol function, params BoundExpression[] arguments)
    {
        var type = (FunctionType)function.Type;
        var defaults = type.Parameters.Skip(arguments.Length).Select(parameter => new BoundDefault(span, parameter.Default!, []));
        return new(span, type.Result, function, [.. arguments, .. defaults]);
    }

    private static string? OwnerName(TomoType type) => type switch
    {
        ListType => Builtins.List,
        TableType => Builtins.Table,
        NamedType { IsBuiltIn: true } and not StructType => type.ToString(),
        _ => null,
    };

    private BuiltinSymbol SymbolOf(Builtin builtin, TomoType? owner)
    {
        Dictionary<string, TomoType> typeArguments = owner switch
        {
            ListType list => new() { ["T"] = list.Item },
            TableType table => new() { ["K"] = table.Key, ["V"] = table.Value },
            _ => [],
        };

        // Equal types can differ in their parameter names and defaults, which a result has to keep.
        bool isReusable = typeArguments.Values.All(type => type is NamedType { Name: not "" });
        if (!isReusable || !_symbols.TryGetValue((builtin, owner), out var symbol))
        {
            symbol = new(builtin, new(() => BindSignature(builtin, typeArguments), () => Types.Error));
            _symbols[(builtin, owner)] = symbol;
        }

        return symbol;
    }

    private TomoType BindSignature(Builtin builtin, Dictionary<string, TomoType> typeArguments)
    {
        var scope = new Scope<Symbol>(Names);
        foreach (var (name, type) in typeArguments)
        {
            scope.Declare(name, new TypeSymbol(name, default, type));
        }

        var types = new Binder(_file, new(FrameKind.Default), scope).TypeNames;
        string text = builtin.Signature[builtin.Signature.AsSpan().IndexOfAny('(', ':')..];
        return text[0] == '('
            ? types.BindSignature(Parser.ParseSignature(Source(text), _file.Diagnostics))
            : types.Bind(Parser.ParseType(Source(text[1..]), _file.Diagnostics));

        SourceFile Source(string source) => new(builtin.Name, source, isBuiltIn: true);
    }
}
