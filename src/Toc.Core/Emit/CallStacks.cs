using System.Diagnostics;
using System.Reflection;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>One call in progress, in the program's own terms.</summary>
internal readonly record struct CallFrame(string Function, Span Span);

/// <summary>
/// Recovers the program's call stack from an exception, so that calls keep no record of their own. The innermost place
/// comes from a site, which is exact; the callers from IL offsets; and inlined calls from each origin's chain.
/// </summary>
internal sealed class CallStacks(ControlBlock control)
{
    /// <summary>Far from everyday numbers, so that a site can be told in machine code. On x64 it is no longer than a small one.</summary>
    private const int FirstSite = 0x7E51_0000;

    private readonly List<Origin> _sites = [];
    private readonly Dictionary<Origin, Site> _siteOf = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<MethodBase, StatementMap> _methods = [];

    public Site SiteOf(Origin origin)
    {
        if (_siteOf.TryAdd(origin, (Site)(FirstSite + _sites.Count)))
        {
            _sites.Add(origin);
        }

        return _siteOf[origin];
    }

    /// <summary>Null for a number that is no site.</summary>
    public Origin? OriginOf(Site site) => _sites.ElementAtOrDefault((int)site - FirstSite);

    public void Register(MethodBase method, StatementMap statements) => _methods[method] = statements;

    /// <summary>The frames in the user's files, innermost first.</summary>
    public List<CallFrame> Of(Exception exception)
    {
        List<(Function Function, Instruction? Statement)> methods = [];
        foreach (var frame in new StackTrace(exception, fNeedFileInfo: false).GetFrames())
        {
            if (frame.GetMethod() is { } method && _methods.TryGetValue(method, out var map))
            {
                methods.Add((map.Function, map.CallAt(frame.GetILOffset(), methods.LastOrDefault().Function)));
            }
        }

        var origins = methods.ConvertAll(method => method.Statement?.Origin ?? new(method.Function, method.Function.Span));
        var site = (exception as FaultException)?.Site;
        if (site == Fault.AtCaller && origins.Skip(1).Any(origin => origin.VisibleSpan.IsInUserCode))
        {
            origins.RemoveAt(0);
        }
        else if (ExactOrigin(site, methods.FirstOrDefault()) is { } exact)
        {
            origins.RemoveRange(0, Math.Min(origins.Count, 1));
            origins.Insert(0, exact);
        }

        return [.. origins.SelectMany(Chain).Where(origin => origin.Span.IsInUserCode)
            .Select(origin => new CallFrame(origin.Function.Name, origin.Span))];
    }

    private static IEnumerable<Origin> Chain(Origin? origin)
    {
        for (; origin is not null; origin = origin.InlinedAt)
        {
            yield return origin;
        }
    }

    private Origin? ExactOrigin(Site? site, (Function? Function, Instruction? Statement) innermost)
    {
        if (site > Site.LastCall)
        {
            return OriginOf(site.Value);
        }

        // The stored site is stale if this call stores none, or if it called back into a function that has since returned.
        var stored = OriginOf(control.LastCall);
        bool isLatestCall = innermost.Statement is null
            || (site == Site.LastCall && innermost.Statement.Target is not HostMethod { TakesSite: true });
        bool isCurrent = innermost.Function is not { } function
            || (isLatestCall && Chain(stored).LastOrDefault()?.Function == (function.PartOf ?? function));
        return isCurrent ? stored : null;
    }
}
