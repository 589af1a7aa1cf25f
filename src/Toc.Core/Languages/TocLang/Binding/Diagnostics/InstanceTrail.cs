using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding.Diagnostics;

/// <summary>The template instances being bound, so that a diagnostic inside one can tell which calls led there.</summary>
internal sealed class InstanceTrail
{
    private const int MostCallers = 8;

    private readonly Stack<Instantiation?> _instances = [];

    /// <summary>Attributes what is reported until the result is disposed.</summary>
    public Attribution Within(Instantiation? instantiation)
    {
        _instances.Push(instantiation);
        return new(_instances);
    }

    public Diagnostic WithCallers(Diagnostic diagnostic)
    {
        List<RelatedLocation> callers = [];
        var place = diagnostic.Span;
        foreach (var instance in _instances)
        {
            if (instance is not { Template: var template } || template.File != place.File
                || place.Start < template.Start || template.End < place.End)
            {
                continue;
            }

            if (!diagnostic.Span.IsInUserCode)
            {
                // The library's source is not on show, so its errors are the call's.
                string prefix = instance.Call.IsInUserCode ? $"In '{instance.Name}': " : "";
                diagnostic = diagnostic with { Span = instance.Call, Message = prefix + diagnostic.Message };
            }
            else if (callers.Count < MostCallers)
            {
                callers.Add(new(instance.Call, $"In '{instance.Name}', which is asked for here."));
            }

            place = instance.Call;
        }

        return diagnostic with { Related = [.. diagnostic.Related.Concat(callers).Where(related => related.Span.IsInUserCode).Distinct()] };
    }

    public readonly struct Attribution(Stack<Instantiation?> instances) : IDisposable
    {
        public void Dispose() => instances.Pop();
    }
}
