using Toc.Core.Syntax;

namespace Toc.Core.Semantics;

internal enum Passing
{
    ByPosition,

    /// <summary>Arguments without a name pass it over.</summary>
    ByName,

    /// <summary>It takes all the arguments that are left.</summary>
    Rest,
}

/// <param name="Text">A part of its signature's label.</param>
/// <param name="Keyword">What to write before an argument to name this parameter, such as <c>width=</c>.</param>
internal sealed record ParameterHelp(string Text, string? Keyword = null, Passing Passing = Passing.ByPosition)
{
    public string? Name => Keyword?.TrimEnd(' ', '=');
}

internal sealed record SignatureInfo(string Label, IReadOnlyList<ParameterHelp> Parameters, string? Documentation = null);

/// <summary>An argument as written, and the index of the parameter that it fills.</summary>
internal readonly record struct ArgumentInfo(Span Span, int Parameter);

/// <summary>What ends one argument and begins the next.</summary>
internal enum Separator
{
    Comma,
    CommaOrLineBreak,
    Space,
}

internal sealed record CallInfo(IReadOnlyList<ArgumentInfo> Arguments, Separator Separator, Func<IEnumerable<SignatureInfo>> Signatures)
{
    /// <summary>Less those that the parser made up where one is missing.</summary>
    private IEnumerable<ArgumentInfo> Written => Arguments.Where(argument => argument.Span.Length > 0);

    /// <summary>The parameter of the argument at a caret, or the one that an argument typed there would fill.</summary>
    public int ParameterAt(SyntaxTree tree, int offset, IReadOnlyList<SignatureInfo> signatures)
    {
        if (ArgumentBefore(tree, offset) is { } continued)
        {
            return continued.Parameter;
        }

        if (Separator == Separator.Space)
        {
            int last = Written.LastOrDefault(argument => argument.Span.Start < offset, new(default, -1)).Parameter;
            bool goesOn = signatures.Any(signature => signature.Parameters.Count > last + 1
                && signature.Parameters.Take(last + 1).SequenceEqual(signatures[0].Parameters.Take(last + 1)));
            return goesOn ? last + 1 : Math.Max(last, 0);
        }

        if (Written.FirstOrDefault(argument => argument.Span.Start >= offset) is { Span.File: not null } next
            && tree.File.Text.AsSpan(offset..next.Span.Start).TrimStart(" \t").IsEmpty)
        {
            return next.Parameter;
        }

        var parameters = signatures[0].Parameters;
        var filled = Filled(offset, parameters);
        return Enumerable.Range(0, int.MaxValue).First(index => parameters.ElementAtOrDefault(index)?.Passing switch
        {
            Passing.Rest => true,
            Passing.ByName => false,
            _ => !filled.Contains(index),
        });
    }

    /// <summary>The parameters that an argument could name, if one can start at an offset.</summary>
    public IEnumerable<ParameterHelp> NameableAt(SyntaxTree tree, int offset) =>
        from signature in ArgumentBefore(tree, offset) is null ? Signatures() : []
        let filled = Filled(offset, signature.Parameters)
        from parameter in signature.Parameters.Where((one, index) => one.Keyword is not null && !filled.Contains(index))
        select parameter;

    /// <summary>By the arguments before an offset, and by the named ones after it.</summary>
    private HashSet<int> Filled(int offset, IReadOnlyList<ParameterHelp> parameters) =>
    [
        .. from argument in Written
           let name = parameters.ElementAtOrDefault(argument.Parameter)?.Name
           where argument.Span.Start < offset
               || (argument.Span.Start > offset && name is not null && argument.Span.AtStart.Next(name)?.Next("=") is not null)
           select argument.Parameter,
    ];

    /// <summary>The argument that starts before a caret, unless something has ended it.</summary>
    private ArgumentInfo? ArgumentBefore(SyntaxTree tree, int offset)
    {
        var argument = Written.LastOrDefault(one => one.Span.Start < offset);
        if (argument.Span.File is null || offset <= argument.Span.End)
        {
            return argument.Span.File is null ? null : argument;
        }

        var last = tree.Tokens[tree.Tokens.AsSpan().LastStartingBefore(offset)];
        bool endsOperand = last.Class != TokenClass.Punctuation || last.Span.Text is ")" or "]" or "}" or "!";
        bool hasEnded = Separator switch
        {
            Separator.Space => endsOperand && argument.Span.UnclosedBrackets() == "",
            _ when last.Span.Text == "," && last.Span.Start >= argument.Span.End => true,
            _ => Separator == Separator.CommaOrLineBreak && endsOperand && tree.File.Position(offset).Line > last.Span.AtEnd.Line,
        };
        return hasEnded ? null : argument;
    }
}
