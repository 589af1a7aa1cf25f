using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Enters variables, constants and method headings into the class table.</summary>
internal sealed class MemberDeclarer(ProgramScope program)
{
    private readonly ClassTable _classes = program.Classes;
    private readonly DiagnosticBag _diagnostics = program.Diagnostics;

    /// <summary>Written and generated, replaced ones too.</summary>
    public List<MethodSymbol> Methods { get; } = [];

    public List<ConstSymbol> Constants { get; } = [];

    public void Declare(List<Definition> definitions)
    {
        // Ancestors go first, so that what is redeclared is there. The sort is stable, so extensions stay after what they replace.
        foreach (var (syntax, side) in definitions.OrderBy(definition => _classes.Hierarchy.LineageOf(definition.Side).Count))
        {
            program.CheckTime(side.Class);
            Dictionary<Selector, MethodSymbol> written = [];
            foreach (var member in syntax.Members)
            {
                switch (member)
                {
                    case VariablesSyntax variables:
                        DeclareVariables(side, variables);
                        break;
                    case ConstSyntax { Name.IsMissing: false } constant:
                        var (name, span) = constant.Name;
                        Constants.Add(new(name, span, side, constant) { Documentation = constant.Documentation });
                        DeclareName(side.Class.ClassSide, Constants[^1]);
                        break;
                    case MethodSyntax method:
                        DeclareMethod(side, method, written);
                        break;
                }
            }
        }
    }

    private void DeclareName(Side side, Symbol symbol)
    {
        program.CheckTime(symbol);
        program.Index.RecordReference(symbol.Span, symbol);
        var names = _classes.Edit(side).Names;
        if (!names.TryAdd(symbol.Name, symbol))
        {
            _diagnostics.Redeclared(symbol.Span, symbol.Name, names[symbol.Name].Span);
        }
    }

    private void DeclareVariables(Side side, VariablesSyntax syntax)
    {
        var type = new TypeBinder(program, side).BindVariableType(syntax.Type);
        foreach (var declarator in syntax.Names.Where(declarator => !declarator.Name.IsMissing))
        {
            var (name, span) = declarator.Name;
            var redeclared = syntax.Qualifiers.HasFlag(Qualifiers.Redeclare) ? FindRedeclared(side, declarator.Name, type) : null;
            var field = new FieldSymbol(name, span, side, type, syntax.Qualifiers)
            {
                Redeclares = redeclared,
                Documentation = syntax.Documentation,
            };
            if (redeclared?.Owner == side)
            {
                _classes.Edit(side).Names.Remove(name);
            }

            DeclareName(side, field);
            program.Index.RecordType(declarator, type);
            if (redeclared is null && !field.IsIsa)
            {
                _classes.Edit(side).Fields.Add(field);
            }

            DeclareAccessors(field);
        }
    }

    private FieldSymbol? FindRedeclared(Side side, Word name, TomType type)
    {
        var namesakes = _classes.Ancestors(side).Select(ancestor => _classes[ancestor].Names.GetValueOrDefault(name.Text)).OfType<Symbol>();
        if (NameBinder.Nearest(_classes, side, namesakes) is [FieldSymbol inherited] && inherited.Type.IsObject && type.IsObject)
        {
            return inherited;
        }

        if (type != TomType.Error && !_classes.Hierarchy.IsIncomplete(side))
        {
            _diagnostics.NothingToRedeclare(name.Span, $"object variable '{name.Text}'");
        }

        return null;
    }

    private void DeclareAccessors(FieldSymbol field)
    {
        if (field.Qualifiers.HasFlag(Qualifiers.Public))
        {
            AddAccessor(field.Type, field.Name, []);
        }

        if (field.Qualifiers.HasFlag(Qualifiers.Mutable) && field.IsIsa)
        {
            _diagnostics.NotAPlace(field.Span, "'isa'");
        }
        else if (field.Qualifiers.HasFlag(Qualifiers.Mutable))
        {
            AddAccessor(TomType.Void, MethodSymbol.SetterPrefix + field.Name, [new(field.Type, null)]);
        }

        void AddAccessor(TomType result, string name, ParameterSymbol[] parameters) =>
            Add(new(field.Owner, result, [name], parameters, field.Span) { Accessed = field, Documentation = field.Documentation });
    }

    private void DeclareMethod(Side side, MethodSyntax syntax, Dictionary<Selector, MethodSymbol> written)
    {
        var types = new TypeBinder(program, side);
        var result = types.Bind(syntax.Result);
        if (result == TomType.Dynamic && syntax.Span.IsInUserCode)
        {
            _diagnostics.DynamicResult(syntax.Result.Span);
            result = TomType.Error;
        }

        ParameterSymbol[] parameters = [.. syntax.Parts.TakeWhile(part => part.Type is not null).Select((part, i) =>
            new ParameterSymbol(types.BindArgumentType(part.Type!), part) { IsOptional = i > 0 && part.Default is not null })];
        string[] parts = [.. syntax.Parts.Select(part => part.Name.Text).Take(Math.Max(parameters.Length, 1))];
        var method = new MethodSymbol(side, result, parts, parameters, syntax.Parts[0].Name.Span)
        {
            Syntax = syntax,
            Documentation = syntax.Documentation,
        };
        foreach (var part in syntax.Parts)
        {
            program.Index.RecordReference(part.Name.Span, method);
        }

        program.Index.RecordType(syntax, result);
        if (syntax.HasBrokenHeading)
        {
            Methods.Add(method);
            _classes.Edit(side).BrokenMethods.Add(method.Name);
            return;
        }

        if (!written.TryAdd(method.Selector, method) && result != TomType.Error
            && Array.TrueForAll(parameters, p => p.Type != TomType.Error))
        {
            _diagnostics.SelectorDefinedTwice(method.Span, written[method.Selector]);
        }

        program.CheckTime(method);
        CheckForm(method, syntax);
        Add(method);
    }

    private void CheckForm(MethodSymbol method, MethodSyntax syntax)
    {
        if (syntax.Parts[0].Default is not null)
        {
            _diagnostics.OptionalFirstPart(syntax.Parts[0]);
        }

        if (method.IsImplementation && syntax.Body is null && !syntax.Qualifiers.HasFlag(Qualifiers.Extern))
        {
            _diagnostics.MissingBody(method.Span, method.Selector.Name, syntax.Span);
        }
        else if (!method.IsImplementation && syntax.Body is not null)
        {
            string qualifier = syntax.Qualifiers.HasFlag(Qualifiers.Deferred) ? "deferred" : "redeclare";
            _diagnostics.UnwantedBody(method.Span, qualifier, syntax.Span, syntax.Body.Span);
        }

        bool IsDeclaredIn(Side side) => _classes[side].MethodsNamed(method.Name).Any(other => other.Selector.Equals(method.Selector));
        if (syntax.Qualifiers.HasFlag(Qualifiers.Redeclare) && !_classes.Ancestors(method.Owner).Any(IsDeclaredIn)
            && !_classes.Hierarchy.IsIncomplete(method.Owner))
        {
            _diagnostics.NothingToRedeclare(method.Span, $"method '{method.Heading}'");
        }
    }

    private void Add(MethodSymbol method)
    {
        Methods.Add(method);
        _classes.Edit(method.Owner).Add(method);
    }
}
