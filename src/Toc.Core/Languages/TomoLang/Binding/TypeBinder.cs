using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds written types, and the parameter lists that functions, structs and tags share.</summary>
internal sealed class TypeBinder(Binder binder) : BinderPart(binder)
{
    public static StructType DeclareStruct(NameSyntax name, SignatureSyntax? fields, Func<Binder> binder)
    {
        var bound = new Deferred<IReadOnlyList<Parameter>>(
            () => fields is null ? [] : binder().TypeNames.BindParameters(fields, areFields: true),
            () =>
            {
                binder().File.Diagnostics.Circular(name.Span);
                return [];
            });
        return new(name.Text, bound, isSecret: fields?.Flag("secret") is not null);
    }

    public static EnumType DeclareEnum(string name, List<TagSyntax> tags, Func<Binder> binder)
    {
        var type = new EnumType(name);
        var file = binder().File;
        foreach (var tag in tags.Where(tag => !tag.Name.IsMissing))
        {
            if (type.FindTag(tag.Name.Text) is { } earlier)
            {
                file.Diagnostics.NameTaken(tag.Name.Span, earlier);
            }
            else
            {
                file.Index.RecordReference(tag.Name.Span, type.AddTag(DeclareStruct(tag.Name, tag.Fields, binder), tag.Name.Span));
            }
        }

        return type;
    }

    public TomoType Bind(TypeSyntax syntax)
    {
        var type = syntax switch
        {
            NamedTypeSyntax named => BindNamed(named),
            OptionalTypeSyntax optional => OptionalType.Of(BindValueType(optional.Value)),
            ListTypeSyntax list => new ListType(BindStored(list.Item, "be kept in a list")),
            TableTypeSyntax table => BindTable(table),
            PointerTypeSyntax { IsStack: true } pointer => new PointerType(BindValueType(pointer.Target), isStack: true),
            PointerTypeSyntax pointer => new PointerType(BindStored(pointer.Target, "be kept in an '@' cell"), isStack: false),
            FunctionTypeSyntax function => BindSignature(function.Signature),
            _ => BindUnnamedEnum((EnumTypeSyntax)syntax),
        };
        Binder.Record(syntax, type);
        return type.IsError && type is not FunctionType ? Types.Error : type;
    }

    /// <summary>Binds the type of a variable, parameter or item, which cannot be <c>Void</c> or <c>Abort</c>.</summary>
    public TomoType BindValueType(TypeSyntax syntax)
    {
        var type = Bind(syntax);
        if (type.HasValues)
        {
            return type;
        }

        Diagnostics.TypeHasNoValues(syntax.Span, type);
        return Types.Error;
    }

    public FunctionType BindSignature(SignatureSyntax syntax) =>
        new(BindParameters(syntax, areFields: false), BindResult(syntax) ?? Types.Void);

    public TomoType? BindResult(SignatureSyntax syntax)
    {
        if (syntax.Result is null)
        {
            return null;
        }

        var result = Bind(syntax.Result);
        File.ForbidStackPointer(syntax.Result.Span, result, "be returned");
        return result;
    }

    public List<Parameter> BindParameters(SignatureSyntax syntax, bool areFields)
    {
        List<Parameter> parameters = [];
        Dictionary<string, Parameter> byName = [];
        foreach (var group in syntax.Groups)
        {
            var type = group.Type is null ? null : BindValueType(group.Type);
            var defaultValue = group.Default is null ? null : Binder.Functions.BindDefault(group.Default, type, seesLocals: false);
            type ??= defaultValue?.Type ?? Types.Error;
            Binder.Record(group, type);
            foreach (var name in group.Names)
            {
                var parameter = new Parameter(name.Name.Text, parameters.Count, type, name) { Default = defaultValue, IsField = areFields };
                parameters.Add(parameter);
                foreach (var keyword in new[] { name.Name, name.Alias }.OfType<NameSyntax>().Where(word => word.Text is not ("" or "_")))
                {
                    Index.RecordReference(keyword.Span, parameter);
                    if (!byName.TryAdd(keyword.Text, parameter))
                    {
                        Diagnostics.Redeclared(keyword.Span, keyword.Text, byName[keyword.Text].Definition);
                    }
                }
            }
        }

        return parameters;
    }

    private TomoType BindStored(TypeSyntax syntax, string action)
    {
        var type = BindValueType(syntax);
        File.ForbidStackPointer(syntax.Span, type, action);
        return type;
    }

    private TomoType BindTable(TableTypeSyntax syntax)
    {
        var key = BindStored(syntax.Key, "be kept in a table");
        var value = syntax.Value is null ? Types.Present : BindStored(syntax.Value, "be kept in a table");
        if (value is OptionalType)
        {
            Diagnostics.OptionalTableValue(syntax.Value!.Span, value);
            return Types.Error;
        }

        return new TableType(
            key, value, syntax.Default is null ? null : Binder.Functions.BindDefault(syntax.Default, value, seesLocals: true));
    }

    private EnumType BindUnnamedEnum(EnumTypeSyntax syntax)
    {
        var type = DeclareEnum("", syntax.Tags, () => Binder);

        // Its fields are bound now, while the scope that they are written in is still the current one.
        _ = type.Tags.Sum(tag => tag.Payload.Fields.Count);
        return type;
    }

    private TomoType BindNamed(NamedTypeSyntax syntax)
    {
        var first = syntax.Names[0];

        // A parameter may hide a type's name from expressions, but not from types.
        var symbol = Binder.Scope.Outward().Select(scope => scope.LookupOwn(first.Text))
            .FirstOrDefault(found => found is TypeSymbol or ModuleSymbol);
        if (symbol is null)
        {
            ReportUnknownType(first);
            return Types.Error;
        }

        Index.RecordReference(first.Span, symbol);
        foreach (var name in syntax.Names.Skip(1))
        {
            symbol = symbol is TypeSymbol { Type: EnumType union } && union.FindTag(name.Text) is { } tag
                ? new TypeSymbol(tag.Name, tag.Definition, tag.Payload)
                : Binder.Names.FindInNamespace(symbol, name);
            if (symbol is null)
            {
                return Types.Error;
            }
        }

        if (symbol is TypeSymbol found)
        {
            return found.Type;
        }

        Diagnostics.NotAType(syntax.Span);
        return Types.Error;
    }

    private void ReportUnknownType(NameSyntax name)
    {
        if (name.Text == "Memory")
        {
            Diagnostics.NeedsC(name.Span, "The type 'Memory'");
        }
        else if (Binder.Scope.Lookup(name.Text) is { } other)
        {
            if (other is not VariableSymbol { Kind: VariableKind.Local, Type.IsError: true })
            {
                Diagnostics.NotAType(name.Span);
            }
        }
        else if (!name.IsMissing && !File.MayLackNames)
        {
            Diagnostics.UnknownType(name.Span, Binder.Scope.Visible.Where(entry => entry.Value is TypeSymbol).Select(entry => entry.Key));
        }
    }
}
