using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Evaluation;
using Toc.Core.Languages.TomLang.Binding.Help;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomLang.Binding;

/// <param name="Methods">The program's own, in source order.</param>
/// <param name="Main">Null only if there are errors.</param>
internal sealed record BoundProgram(ProgramScope Scope, List<MethodSymbol> Methods, MethodSymbol? Main);

/// <summary>Binds a whole program, or the library: first classes, then members, then constants, and last the bodies.</summary>
internal sealed class ProgramBinder(ProgramScope program)
{
    private readonly ClassTable _classes = program.Classes;
    private readonly DiagnosticBag _diagnostics = program.Diagnostics;

    /// <summary>The files are in order of name, and a missing <c>main</c> is reported in the entry.</summary>
    public BoundProgram BindProgram(List<FileSyntax> files, SourceFile entry, DamageFilter damage)
    {
        // A file with nothing in it is a script only if there is no other program.
        var scripts = files.Select(file => file.Script).OfType<CompoundSyntax>().ToList();
        bool isEmpty = files.TrueForAll(file => file.Script is { Items.Count: 0 } && file.Implementations.Count == 0);
        scripts = isEmpty ? scripts[..1] : scripts.FindAll(script => script.Items.Count > 0);

        var methods = Bind(files, scripts);
        program.Index.RecordTies(new Overrides(program, methods).TiesOf);
        foreach (var file in files.Where(file => file.Script is null || !scripts.Contains(file.Script)))
        {
            program.Index.RecordScope(file.Span, _ => _classes.NamedClasses.Select(@class => @class.Describe()));
        }

        return new(program, methods, FindMain(methods, files.Find(file => file.Span.File == entry)!, damage));
    }

    public void BindLibrary(FileSyntax file) => Bind([file], []);

    private List<MethodSymbol> Bind(List<FileSyntax> files, List<CompoundSyntax> scripts)
    {
        var classes = new ClassDeclarer(program);
        var members = new MemberDeclarer(program);
        members.Declare(classes.Declare([.. files.SelectMany(file => file.Implementations)]));
        classes.CheckInheritedState();
        if (program.Globals.Count == 0)
        {
            program.Globals = GlobalConstants.Create(_classes.LibraryClass("ConditionClass").InstanceSide);
        }

        List<(MethodSymbol Main, CompoundSyntax Items)> mains = scripts.ConvertAll(script => (DeclareScript(script), script));
        members.Constants.ForEach(constant => program.ValueOf(constant));
        members.Methods.ForEach(BindDefaults);
        foreach (var method in members.Methods.Where(method => method.Syntax?.Body is not InlineCodeSyntax))
        {
            program.CheckTime(method);
            method.Bound = new MethodBinder(program, method).Bind();
        }

        foreach (var (main, items) in mains)
        {
            main.Bound = new MethodBinder(program, main).BindScript(items);
        }

        List<MethodSymbol> methods = [.. members.Methods, .. mains.Select(script => script.Main)];
        methods.Sort(MethodSymbol.CompareSourceOrder);
        return methods;
    }

    private MethodSymbol DeclareScript(CompoundSyntax script)
    {
        var start = (script.Items.Count > 0 ? script.Items[0].Span : script.Span).AtStart;
        var @class = new ClassSymbol("Script", start);
        var stdio = _classes.LibraryClass("stdio");
        _classes.Add(@class, hasName: false);
        _classes.Edit(@class.ClassSide).Supers.Add(stdio.ClassSide);
        _classes.Edit(@class.InstanceSide).Supers.Add(stdio.InstanceSide);

        var main = new MethodSymbol(
            @class.ClassSide, TomType.Int, ["main"], [new(_classes.LibraryClass("Array").InstanceSide, null)], start);
        _classes.Edit(@class.ClassSide).Add(main);
        return main;
    }

    private void BindDefaults(MethodSymbol method)
    {
        foreach (var parameter in method.Parameters.Where(parameter => parameter.IsOptional))
        {
            var binder = new Binder(program, method.Owner, method: null);
            parameter.Default = new ConstantFolder(_diagnostics)
                .Fold(binder.BindAs(parameter.Syntax!.Default!, parameter.Type.For(method.Owner)));
        }
    }

    private MethodSymbol? FindMain(List<MethodSymbol> methods, FileSyntax entry, DamageFilter damage)
    {
        var mains = methods.FindAll(method => method.Owner.IsClassSide && _classes[method.Owner].Implementation(Selector.Main) == method);
        if (mains.Count == 0 && (!(_diagnostics.HasErrors || damage.Exists) || !methods.Exists(method => method.Name == "main"))
            && !_classes.OwnClasses.Exists(@class => _classes[@class.ClassSide].IsIncomplete))
        {
            var nearMiss = methods.Find(method => method.Name == "main")?.Span;
            var firstClass = entry.Implementations.Count > 0 ? entry.Implementations[0].Name.Span : entry.Span.AtStart;
            _diagnostics.NoMain(nearMiss ?? firstClass);
        }

        foreach (var extra in mains.Skip(1))
        {
            _diagnostics.SecondMain(extra.Span, mains[0].Span);
        }

        return mains.FirstOrDefault();
    }
}
