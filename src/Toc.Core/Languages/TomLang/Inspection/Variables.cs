using Toc.Core.Inspection;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Inspection;

/// <summary>The variables of an instance or of a class object, after what the library keeps in it.</summary>
internal sealed class Variables(TomReader reader, TomObject owner) : ObjectContents(reader, owner)
{
    public override ObjectKind? Kind => ObjectKind.Record;

    public override long Count => Members.Length;

    private Member[] Members => field ??= [.. LibraryMembers(), .. Reader.MembersOf(Owner)];

    public override string NameAt(long position) => Members[position].Name;

    public override Datum MemberAt(long position) => Members[position].In(Owner);

    public override void Write(Brief text) => text.Add($"#<{Type}{(Count > 0 ? " " : "")}").AddMembers(this, "=", " ").Add(">");

    private Member[] LibraryMembers() => Owner switch
    {
        TomCondition condition =>
        [
            new("conditionClass", _ => TomValue.Of(Reader, condition.Class)),
            new("message", _ => TomValue.Of(Reader, condition.Message)),
            new("object", _ => TomValue.Of(Reader, condition.Subject)),
        ],
        TomCollection collection => [new("elements", _ => new Elements(Reader, collection))],
        _ => [],
    };
}
