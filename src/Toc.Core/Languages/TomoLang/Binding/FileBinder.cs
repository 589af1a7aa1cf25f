using System.Numerics;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Help;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>
/// Binds one file. All its top-level names are declared first, with their types left to be worked out on demand, so that
/// definitions can stand in any order.
/// </summary>
internal sealed class FileBinder(FileScope file)
{
    private readonly List<(FunctionSyntax Syntax, FunctionSymbol Symbol)> _functions = [];

    /// <summary>What runs when the program starts, in source order.</summary>
    private readonly List<Func<BoundExpression>> _steps = [];

    private DiagnosticBag Diagnostics => file.Diagnostics;

    public void Import(UseSyntax use, FileScope used)
    {
        foreach (var symbol in used.Exports)
        {
            if (file.Names.Declare(symbol.Name, symbol) is { } earlier && earlier != symbol && !IsSameModule(earlier, symbol))
            {
                Diagnostics.ImportConflict(use.Target, earlier, symbol);
            }
        }

        file.MayLackNames |= used.MayLackNames;
        file.Converts.AddRange([.. used.Converts.Except(file.Converts)]);
        file.Index.RecordReference(use.Target, new ModuleSymbol(use.Name?.Text ?? "_", used.Syntax.Span.AtStart, used));
        if (use.Name is { } name && new ModuleSymbol(name.Text, name.Span, used) { Documentation = use.Documentation } is var module
            && !IsSameModule(file.Names.LookupOwn(name.Text), module))
        {
            Declare(module, null);
        }
    }

    public BoundFile Bind()
    {
        var items = file.Syntax.Items;
        file.Index.RecordScope(file.Syntax.Span, offset => Completions.Visible(file.Names, file, offset, runsInOrder: true));
        var types = items.OfType<TypeDefinitionSyntax>().ToDictionary(definition => definition, DeclareType);
        foreach (var item in items)
        {
            if (item is TypeDefinitionSyntax definition)
            {
                definition.Members.Statements.ForEach(member => DeclareMember(member, types[definition]));
            }
            else
            {
                DeclareItem(item);
            }
        }

        foreach (var (syntax, symbol) in _functions.Where(function => function.Syntax.Name is null))
        {
            DeclareConvert(syntax, symbol);
        }

        var limits = new TypeLimits(Diagnostics);
        foreach (var (syntax, type) in types)
        {
            limits.Check(syntax.Name!.Span, type);
        }

        var initializer = new BoundBlock(file.Syntax.Span, Types.Void, [.. _steps.Select(step => step())], IsScope: true);
        foreach (var (syntax, symbol) in _functions)
        {
            NewBinder(FrameKind.Default, symbol.Namespace).Functions.BindBody(syntax, symbol);
        }

        file.FinishPostponed();
        return new(file.Syntax.File, initializer, [.. _functions.Select(function => function.Symbol)]);
    }

    private static bool IsSameModule(Symbol? a, Symbol b) =>
        a is ModuleSymbol first && b is ModuleSymbol second && first.File == second.File;

    private Binder NewBinder(FrameKind kind, NamedType? owner) => new(file, new(kind), file.Names, owner);

    private void Declare(Symbol symbol, NamedType? owner)
    {
        file.Index.RecordReference(symbol.Definition, symbol);
        var earlier = owner is null
            ? file.Names.Lookup(symbol.Name)
            : owner.Members.GetValueOrDefault(symbol.Name) ?? (owner as EnumType)?.FindTag(symbol.Name);

        // A function of the program may take the place of a built-in one.
        if (earlier is not null && !(earlier is BuiltinSymbol && symbol is FunctionSymbol))
        {
            Diagnostics.NameTaken(symbol.Definition, earlier);
        }
        else if (owner is not null)
        {
            owner.Members[symbol.Name] = symbol;
        }
        else if (symbol.Name is not ("" or "_"))
        {
            file.Names.Declare(symbol.Name, symbol);
        }
    }

    private NamedType DeclareType(TypeDefinitionSyntax syntax)
    {
        var name = syntax.Name!;
        NamedType? type = null;
        type = syntax switch
        {
            StructSyntax structure => TypeBinder.DeclareStruct(name, structure.Fields, () => NewBinder(FrameKind.Default, type)),
            EnumSyntax union => TypeBinder.DeclareEnum(name.Text, union.Tags, () => NewBinder(FrameKind.Default, type)),
            _ => new TextType(name.Text),
        };
        Declare(new TypeSymbol(name.Text, name.Span, type) { Documentation = syntax.Documentation }, null);
        return type;
    }

    private void DeclareMember(ExpressionSyntax member, NamedType owner)
    {
        switch (member)
        {
            case FunctionSyntax function:
                DeclareFunction(function, owner);
                break;
            case DeclarationSyntax declaration:
                _steps.Add(DeclareGlobal(declaration, owner));
                break;
            case TypeDefinitionSyntax nested:
                Diagnostics.NotAtTopLevel(nested.Name!.Span, "A type");
                break;
            case not (PassSyntax or MissingSyntax):
                Diagnostics.NotAMember(member.Span);
                break;
        }
    }

    private void DeclareItem(ExpressionSyntax item)
    {
        switch (item)
        {
            case UseSyntax or MetadataSyntax:
                break;
            case FunctionSyntax function:
                DeclareFunction(function, null);
                break;
            case DeclarationSyntax { Name.Text: not "_" } declaration:
                _steps.Add(DeclareGlobal(declaration, null));
                break;
            case InspectSyntax inspect:
                // A script may show the declaration of one global again and again.
                Dictionary<DeclarationSyntax, Func<BoundDeclaration>> globals = new(SyntaxNode.Identity);
                foreach (var shown in inspect.Statements.OfType<DeclarationSyntax>().Where(shown => shown.Name.Text != "_"))
                {
                    if (file.Names.LookupOwn(shown.Name.Text) is not VariableSymbol)
                    {
                        globals[shown] = DeclareGlobal(shown, null);
                    }
                }

                _steps.Add(() => NewBinder(FrameKind.TopLevel, null).Inspections.Bind(inspect, globals));
                break;
            default:
                _steps.Add(() => NewBinder(FrameKind.TopLevel, null).BindStatement(item));
                break;
        }
    }

    private Func<BoundDeclaration> DeclareGlobal(DeclarationSyntax syntax, NamedType? owner)
    {
        var name = syntax.Name;
        var variables = NewBinder(FrameKind.TopLevel, owner).Variables;
        var written = new Deferred<TomoType>(() => variables.BindDeclaredType(syntax)!, Circular);
        var value = new Deferred<BoundExpression>(
            () => variables.BindInitialValue(syntax, syntax.Type is null ? null : written.Value),
            () => new BoundRetype(Circular(), new BoundError(name.Span)));
        var type = syntax.Type is null ? new(() => value.Value.Type, Circular) : written;
        var variable = new VariableSymbol(name.Text, name.Span, owner is null ? VariableKind.Global : VariableKind.Constant, type)
        {
            VisibleFrom = syntax.Span.End,
            Documentation = syntax.Documentation,
        };
        Declare(variable, owner);
        return () => new(syntax.Span, variable, value.Value);

        TomoType Circular()
        {
            Diagnostics.Circular(name.Span);
            return Types.Error;
        }
    }

    private void DeclareFunction(FunctionSyntax syntax, NamedType? owner)
    {
        var name = syntax.Name?.Span ?? syntax.Span with { End = syntax.Span.Start + "convert".Length };
        var type = new Deferred<FunctionType>(
            () => NewBinder(FrameKind.Default, owner).TypeNames.BindSignature(syntax.Signature),
            () =>
            {
                Diagnostics.Circular(name);
                return new([], Types.Error);
            });
        var symbol = new FunctionSymbol(name.Text, name, type)
        {
            Namespace = owner,
            Documentation = syntax.Documentation,
            CacheSize = syntax.Signature.Flag("cache_size")?.Value is { } size ? (int)BigInteger.Min(size.Value, int.MaxValue)
                : syntax.Signature.Flag("cached") is null ? 0 : int.MaxValue,
        };
        _functions.Add((syntax, symbol));
        if (syntax.Name is not null)
        {
            Declare(symbol, owner);
        }
    }

    private void DeclareConvert(FunctionSyntax syntax, FunctionSymbol symbol)
    {
        var target = syntax.Signature.Result is { } result
            ? NewBinder(FrameKind.Default, symbol.Namespace).TypeNames.Bind(result)
            : Types.Void;
        if (target is StructType or EnumType or TextType)
        {
            file.Converts.Add((target, symbol));
        }
        else if (!target.IsError)
        {
            Diagnostics.BadConvertTarget(syntax.Signature.Result?.Span ?? symbol.Definition, target);
        }
    }
}
