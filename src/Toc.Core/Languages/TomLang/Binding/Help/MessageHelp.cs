using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomLang.Binding.Help;

/// <summary>Records completion and signature help for one message. Nothing is worked out until the editor asks.</summary>
/// <param name="sides">Those whose methods the receiver offers.</param>
/// <param name="chosen">The method that the message was bound to, if any.</param>
internal sealed class MessageHelp(ProgramScope program, Side sender, IEnumerable<Side> sides, MethodSymbol? chosen)
{
    public void Record(MessageSyntax syntax)
    {
        for (int i = 0; i < syntax.Parts.Count; i++)
        {
            // The gap before a part counts too: while it is being typed, the parser takes the next line's first word for it.
            var (typed, name) = (i, syntax.Parts[i].Name.Span);
            int gap = (i == 0 ? syntax.Receiver.Span : syntax.Parts[i - 1].Span).End + 1;
            program.Index.RecordMembers(name with { Start = Math.Min(gap, name.Start) }, () => NextParts(syntax, typed));
        }

        // After a space another part may follow, unless the last one still waits for its argument.
        if (syntax.Rest.Length > 0 && syntax.Parts is [] or [.., { Argument: not (null or ErrorSyntax) }])
        {
            program.Index.RecordMembers(syntax.Rest with { Start = syntax.Rest.Start + 1 }, () => NextParts(syntax, syntax.Parts.Count));
        }

        if (syntax.Parts is [var first, ..])
        {
            ArgumentInfo[] arguments =
                [.. syntax.Parts.Zip(Positions(syntax), (part, position) => new ArgumentInfo(Reach(part), position))];
            program.Index.RecordCall(
                first.Span.To(syntax.Rest),
                arguments,
                () => Likeliest(syntax).Where(method => method.Parameters.Length > 0).Select(method => method.DescribeSignature()),
                Separator.Space);
        }

        // The space after a part belongs to it until its argument has come.
        Span Reach(MessagePartSyntax part) => part.Argument is null or ErrorSyntax ? part.Span.To(syntax.Rest) : part.Span;
    }

    public void Record(CallSyntax syntax)
    {
        var span = syntax.Arguments.Span;
        var inside = span with { Start = span.Start + 1, End = span.File!.Text[span.End - 1] == ')' ? span.End - 1 : span.End };
        program.Index.RecordCall(inside, [], () => Overloads(syntax.Name.Text).Select(method => method.DescribeSignature()));
    }

    /// <summary>Where each written part stands in the likeliest method, some of whose optional parts may be left out.</summary>
    private IEnumerable<int> Positions(MessageSyntax syntax)
    {
        var method = chosen ?? (syntax.Parts.Count > 1 ? Likeliest(syntax).FirstOrDefault() : null);
        int position = -1;
        foreach (var part in syntax.Parts)
        {
            position = method is not null && IndexOf(part, method, position + 1) is >= 0 and var found ? found : position + 1;
            yield return position;
        }
    }

    /// <summary>A part that is still being typed counts as the first that starts so.</summary>
    private static int IndexOf(MessagePartSyntax part, MethodSymbol method, int from) =>
        from >= method.Parts.Length ? -1
        : Array.IndexOf(method.Parts, part.Name.Text, from) is >= 0 and var exact ? exact
        : Array.FindIndex(method.Parts, from, name => name.StartsWith(part.Name.Text, StringComparison.Ordinal));

    private IEnumerable<MethodSymbol> Likeliest(MessageSyntax syntax) => Overloads(syntax.Parts[0].Name.Text)
        .OrderByDescending(method => syntax.Parts.TakeWhile(part => IndexOf(part, method, 0) >= 0).Count());

    private IEnumerable<MethodSymbol> Overloads(string firstPart) =>
        program.Methods.Inherited(sides, [firstPart], sender).DistinctBy(method => method.Selector)
            .OrderBy(method => !method.Selector.Equals(chosen?.Selector));

    private IEnumerable<SymbolInfo> NextParts(MessageSyntax syntax, int typed)
    {
        if (typed == 0)
        {
            return program.Methods.Understood(sides, sender).Select(method => method.Describe());
        }

        return Overloads(syntax.Parts[0].Name.Text)
            .SelectMany(method => PartsAfter(method, syntax.Parts.Take(typed)).Select(part => method.Describe() with { Name = part }));
    }

    /// <summary>The parts that can come next: the optional ones, and the first that is not.</summary>
    private static IEnumerable<string> PartsAfter(MethodSymbol method, IEnumerable<MessagePartSyntax> typed)
    {
        int next = 0;
        foreach (var part in typed)
        {
            next = Array.IndexOf(method.Parts, part.Name.Text, next) + 1;
            if (next == 0)
            {
                yield break;
            }
        }

        for (bool mayFollow = true; mayFollow && next < method.Parameters.Length; mayFollow = method.Parameters[next++].IsOptional)
        {
            yield return method.Parts[next];
        }
    }
}
