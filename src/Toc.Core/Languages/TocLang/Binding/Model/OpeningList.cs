using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>A scope's <c>use</c>s in order, indexed by the names that they offer as far as those are known for good.</summary>
internal sealed class OpeningList : List<Opening>
{
    private readonly Dictionary<string, List<Opening>> _byName = [];
    private int _indexed;

    /// <summary>Those that are in force at a name and may offer it.</summary>
    public List<Opening> For(NameSyntax name)
    {
        for (; _indexed < Count && this[_indexed].IsReached && IsFinished(this[_indexed].Target!); _indexed++)
        {
            foreach (var member in Completions.DeclaredMembers(this[_indexed].Target!))
            {
                (_byName.TryGetValue(member.Name, out var known) ? known : _byName[member.Name] = []).Add(this[_indexed]);
            }
        }

        var found = _byName.GetValueOrDefault(name.Text)?.FindAll(opening => opening.IsInForceAt(name.Span)) ?? [];
        for (int i = _indexed; i < Count; i++)
        {
            if (this[i].IsInForceAt(name.Span))
            {
                found.Add(this[i]);
            }
        }

        return found;
    }

    private static bool IsFinished(BoundExpression target) => target is BoundConstant { Value: NamespaceValue { IsFilled: true } }
        || MemberBinder.Followed(target.Type) is TocStructType { LayoutProgress: Progress.Done };
}
