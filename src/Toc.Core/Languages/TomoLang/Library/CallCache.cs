using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>What one <c>cached</c> function remembers.</summary>
internal sealed class CallCache : IRewindable
{
    public TomoTable Results = Tables.New();

    public void Rewind() => Results = Tables.New();

    public override string ToString() => "cache";
}
