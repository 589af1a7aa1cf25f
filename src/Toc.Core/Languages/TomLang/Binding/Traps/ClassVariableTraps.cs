using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Traps;

/// <summary>
/// Finds a class variable that instances keep up, such as a count, and that is only ever asked of the class that declares it,
/// although the program uses a subclass. What that subclass's instances did went to a copy which nothing reads.
/// </summary>
internal sealed class ClassVariableTraps(ProgramScope program)
{
    private readonly HashSet<FieldSymbol> _changedByInstances = [];
    private readonly Dictionary<FieldSymbol, VariablesSyntax> _declarations = [];
    private readonly Dictionary<MethodSymbol, HashSet<FieldSymbol>> _mentions = [];
    private readonly List<(MethodSymbol Method, MessageSyntax Syntax, bool IsToOwner)> _sends = [];
    private readonly HashSet<FieldSymbol> _readByInstances = [];

    public void Check(List<CheckedFile> files)
    {
        if (program.AssignedFields.Any(IsPerClass))
        {
            files.ForEach(Read);
            Report();
        }
    }

    private static bool IsPerClass(FieldSymbol field) => field is { Owner.IsClassSide: true, IsStatic: false };

    private void Read(CheckedFile file)
    {
        MethodSymbol? method = null;
        SyntaxNode? place = null;
        foreach (var node in file.Nodes)
        {
            switch (node)
            {
                case MethodSyntax syntax:
                    method = file.SymbolAt(syntax.Parts[0].Name.Span) as MethodSymbol;
                    break;
                case VariablesSyntax { Names: [var only] } variables when file.SymbolAt(only.Name.Span) is FieldSymbol declared:
                    _declarations[declared] = variables;
                    break;
                case StepSyntax or AssignmentSyntax:
                    place = node.Children.First();
                    break;
                case NameSyntax when method is not null && file.SymbolAt(node.Span) is FieldSymbol field && IsPerClass(field):
                    var users = !method.Owner.IsClassSide ? (node == place ? _changedByInstances : _readByInstances)
                        : _mentions.TryGetValue(method, out var known) ? known : _mentions[method] = [];
                    users.Add(field);
                    break;
                case MessageSyntax { Parts: [var first, ..] } send when file.SymbolAt(first.Name.Span) is MethodSymbol sent:
                    _sends.Add((sent, send, send.Receiver is NameSyntax && file.SymbolAt(send.Receiver.Span) == sent.Owner.Class));
                    break;
            }
        }
    }

    private void Report()
    {
        var asked =
            from send in _sends
            from field in send.Method.Accessed is { } got ? [got] : _mentions.GetValueOrDefault(send.Method, [])
            where _changedByInstances.Contains(field) && !_readByInstances.Contains(field) && send.Method.Result != TomType.Void
            group send by field;
        foreach (var sends in asked.Where(sends => sends.All(send => send.IsToOwner)))
        {
            var owner = sends.Key.Owner;
            var heir = program.MentionedClasses.FirstOrDefault(
                other => other != owner.Class && program.Classes.Hierarchy.Inherits(other.ClassSide, owner));
            if (heir is not null && program.Classes.Posed(owner.Class) == owner.Class)
            {
                program.Diagnostics.SubclassHasOwnCopy(sends.First().Syntax.Span, sends.Key, heir,
                    _declarations.GetValueOrDefault(sends.Key)?.Span);
            }
        }
    }
}
