using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>One <c>implementation</c>, and the side that it adds to.</summary>
internal sealed record Definition(ImplementationSyntax Syntax, Side Side);

/// <summary>Enters a program's classes into its table and links them to their superclasses.</summary>
internal sealed class ClassDeclarer(ProgramScope program)
{
    /// <summary>The library's classes that a program's may inherit from.</summary>
    private static readonly string[] Inheritable =
        ["State", "stdio", "Math", "Comparable", "Enumerator", "Condition", "All", "Conditions", "Constants", "Limits"];

    private readonly HashSet<Side> _inherited = [];
    private readonly ClassTable _classes = program.Classes;
    private readonly DiagnosticBag _diagnostics = program.Diagnostics;
    private readonly List<(Side Heir, Side Super, Span Span)> _links = [];

    /// <summary>
    /// Gives the main definitions and then the extensions, each in source order: the order in which methods are replaced.
    /// </summary>
    public List<Definition> Declare(List<ImplementationSyntax> implementations)
    {
        var named = implementations.Where(syntax => !syntax.Name.IsMissing).ToLookup(syntax => syntax.Extension is null);
        List<Definition> definitions = [.. named[true].GroupBy(syntax => syntax.Name.Text).SelectMany(DeclareClass)];
        foreach (var extension in named[false])
        {
            if (program.ResolveClass(extension.Name) is { } extended)
            {
                program.MentionedClasses.Add(extended);
                definitions.Add(new(extension, extended.SideFor(extension.IsClassSide)));
            }
        }

        definitions.ForEach(FindPosing);
        definitions.ForEach(LinkSuperclasses);
        return definitions;
    }

    /// <summary>The checks that need every variable to have been declared.</summary>
    public void CheckInheritedState()
    {
        foreach (var (_, super, span) in _links.Where(link => link.Heir.IsClassSide && !link.Super.IsClassSide))
        {
            program.CheckTime(super.Class);
            if (_classes.Ancestors(super).SelectMany(side => _classes[side].Names.Values).FirstOrDefault() is { } variable)
            {
                _diagnostics.BehaviourHasVariables(span, super.Class.Name, variable);
            }
        }

        foreach (var variable in _classes[_classes.Root].Names.Values)
        {
            _diagnostics.BehaviourHasVariables(variable.Span, _classes.Root.Class.Name, variable);
        }

        // Condition's methods rely on the storage of a condition, which the library's other objects cannot also have.
        var condition = _classes.LibraryClass(nameof(NativeClass.Condition)).InstanceSide;
        foreach (var (heir, super, span) in _links.Where(link => link.Heir.Class.IsLibrary))
        {
            if (!heir.IsClassSide && heir != condition && _classes.Hierarchy.Inherits(super, condition))
            {
                _diagnostics.LibraryClassCannotInherit(span, heir.Class.Name, condition.Class.Name);
            }
        }
    }

    private List<Definition> DeclareClass(IEnumerable<ImplementationSyntax> sides)
    {
        var first = sides.First();
        var @class = new ClassSymbol(first.Name.Text, first.Name.Span)
        {
            Documentation = sides.Select(side => side.Documentation).FirstOrDefault(comment => comment is not null),
            Superclasses = string.Join(", ", sides.SelectMany(side => side.Superclasses).Select(super => super.Span.Text).Distinct()),
        };
        _classes.Add(@class);

        List<Definition> definitions = [];
        foreach (var syntax in sides)
        {
            program.Index.RecordReference(syntax.Name.Span, @class);
            if (definitions.Find(earlier => earlier.Syntax.IsClassSide == syntax.IsClassSide) is { } earlier)
            {
                _diagnostics.SideDefinedTwice(syntax.Name.Span, syntax.Label, earlier.Syntax.Name.Span);
            }

            definitions.Add(new(syntax, @class.SideFor(syntax.IsClassSide)));
        }

        return definitions;
    }

    private void FindPosing(Definition definition)
    {
        foreach (var super in definition.Syntax.Superclasses.Where(super => super.Inheritance == Inheritance.Posing))
        {
            if (_classes.Find(super.Name.Text) is not { } posedAs)
            {
                continue;
            }

            if (posedAs.IsLibrary)
            {
                _diagnostics.PosingAsLibraryClass(super.Span, posedAs.Name);
            }
            else if (!_classes.Posers.TryAdd(posedAs, definition.Side.Class) && _classes.Posers[posedAs] != definition.Side.Class)
            {
                _diagnostics.SecondPoser(super.Span, super.Name.Text, _classes.Posers[posedAs]);
            }
        }
    }

    private void LinkSuperclasses(Definition definition)
    {
        var (syntax, side) = definition;
        _classes.Edit(side).IsIncomplete |= syntax.IsIncomplete;
        _classes.Edit(side.Other).IsIncomplete |= syntax.IsIncomplete;
        foreach (var super in syntax.Superclasses)
        {
            if (!TryLink(side, super))
            {
                _classes.Edit(side).IsIncomplete = _classes.Edit(side.Other).IsIncomplete = true;
            }
        }
    }

    private bool TryLink(Side side, SuperclassSyntax syntax)
    {
        if (program.ResolveClass(syntax.Name) is not { } named)
        {
            return false;
        }

        if (named.IsLibrary && syntax.Span.IsInUserCode && syntax.Inheritance != Inheritance.Posing
            && !Inheritable.Contains(named.Name))
        {
            _diagnostics.SealedLibraryClass(syntax.Span, named.Name, Inheritable);
        }

        var super = _classes.Posed(named, side.Class);
        bool isLinked = syntax.Inheritance == Inheritance.InstanceBehaviour
            ? TryLink(side, super.InstanceSide, syntax.Span)
            : TryLink(side.Class.InstanceSide, super.InstanceSide, syntax.Span)
                && TryLink(side.Class.ClassSide, super.ClassSide, syntax.Span);
        if (!isLinked)
        {
            _diagnostics.CircularInheritance(syntax.Span, side.Class.Name, super.Name);
        }

        return isLinked;
    }

    private bool TryLink(Side heir, Side super, Span span)
    {
        program.CheckTime(heir.Class);
        bool mayHaveHeirs = heir.Class.IsLibrary || _inherited.Contains(heir);
        if (heir == super || (mayHaveHeirs && _classes.Ancestors(super).Contains(heir)))
        {
            return false;
        }

        if (!_classes[heir].Supers.Contains(super))
        {
            _classes.Edit(heir).Supers.Add(super);
            _inherited.Add(super);
            _links.Add((heir, super, span));
        }

        return true;
    }
}
