using Toc.Core.Languages.TomLang.Binding.Model;

namespace Toc.Core.Languages.TomLang.Binding;

/// <param name="Positions">For each part of the message, the index of the method's part that it is.</param>
internal sealed record Candidate(MethodSymbol Method, int[] Positions);

/// <summary>Chooses the selector of one message. The steps are those of "Choosing the selector" in the language reference.</summary>
internal sealed class MethodChoice
{
    private readonly ProgramScope _program;
    private readonly TomType _receiver;

    /// <summary>For an <c>Any</c> receiver: each selector's result, with Any where its declarations disagree.</summary>
    private readonly Dictionary<Selector, TomType>? _agreedResults;

    /// <param name="declarations">Those that start with the message's first part.</param>
    public MethodChoice(ProgramScope program, TomType receiver, List<MethodSymbol> declarations, string[] parts, bool hasArguments)
    {
        (_program, _receiver, _agreedResults) = (program, receiver, receiver == TomType.Any ? [] : null);
        foreach (var method in declarations)
        {
            if (_agreedResults is not null)
            {
                var result = method.Result.For(receiver);
                _agreedResults[method.Selector] = Merge(_agreedResults.GetValueOrDefault(method.Selector, result), result, TomType.Any)!;
            }

            if (hasArguments == method.Parameters.Length > 0 && (hasArguments ? Fit(method, parts) : []) is { } positions)
            {
                Fitting.Add(new(method, positions));
            }
        }
    }

    /// <summary>The methods whose name parts fit the message.</summary>
    public List<Candidate> Fitting { get; } = [];

    /// <summary>The type of something that takes on its expected type. Top, there, stands for "some object".</summary>
    public static TomType Adopt(TomType expected) => expected.Map(type => type == TomType.Top ? TomType.Any : type);

    /// <summary>Nothing is known of an <c>Any</c>, so for its arguments <c>id</c> is the class that declares the method.</summary>
    public TomType ParameterType(MethodSymbol method, int index) =>
        method.Parameters[index].Type.For(_receiver == TomType.Any ? method.Owner : _receiver);

    /// <summary>The expected type of an argument, which it has if all fitting methods agree on it.</summary>
    public TomType? Expected(int argument) =>
        Fitting.Count == 0 ? TomType.Error
        : Fitting.Select(TomType? (candidate) => ParameterType(candidate.Method, candidate.Positions[argument]))
            .Aggregate((left, right) => left is null ? null : Merge(left, right!, TomType.Top));

    public TomType ResultOf(MethodSymbol method, TomType? expected)
    {
        if (method.Result == TomType.Dynamic)
        {
            return expected is null ? TomType.Void : Adopt(expected);
        }

        return _agreedResults?[method.Selector] ?? method.Result.For(_receiver);
    }

    public Candidate? Choose(IReadOnlyList<TomType> arguments, TomType? expected)
    {
        var remaining = Cheapest(Fitting, candidate => ArgumentCost(candidate, arguments));
        if (remaining.Count < 2)
        {
            return remaining.FirstOrDefault();
        }

        remaining = Cheapest(remaining, candidate => candidate.Method.Parts.Length);
        if (expected is not null && expected != TomType.Error)
        {
            var converting = Cheapest(remaining, candidate => ResultCost(candidate.Method, expected));
            remaining = converting.Count > 0 ? converting : remaining;
        }

        remaining = _receiver == TomType.Any ? remaining : _program.Classes.Hierarchy.MostDerived(remaining, fit => fit.Method.Owner);
        return remaining.Aggregate((first, next) => MethodSymbol.CompareSourceOrder(first.Method, next.Method) <= 0 ? first : next);
    }

    /// <summary>
    /// The type that two have in common if they differ only in object types, each of which becomes <paramref name="differing"/>.
    /// </summary>
    private static TomType? Merge(TomType left, TomType right, TomType differing) => (left, right) switch
    {
        (TupleType first, TupleType second) => TupleType.Zip(first, second, (a, b) => Merge(a, b, differing)),
        _ => left == right ? left : left.IsObject && right.IsObject ? differing : null,
    };

    private static List<Candidate> Cheapest(List<Candidate> candidates, Func<Candidate, int?> costOf)
    {
        List<Candidate> cheapest = [];
        int least = int.MaxValue;
        foreach (var candidate in candidates)
        {
            if (costOf(candidate) is { } cost && cost <= least)
            {
                cheapest.RemoveRange(0, cost < least ? cheapest.Count : 0);
                cheapest.Add(candidate);
                least = cost;
            }
        }

        return cheapest;
    }

    /// <summary>Matches each part of the message as early as still lets the rest match, leaving out only optional parts.</summary>
    private static int[]? Fit(MethodSymbol method, string[] parts)
    {
        int spare = method.Parts.Length - parts.Length;
        if (spare <= 0)
        {
            return method.Parts.AsSpan().SequenceEqual(parts) ? [.. Enumerable.Range(0, parts.Length)] : null;
        }

        // fits[i, skipped]: the message from part i on matches what is left of the method after skipping that many.
        bool[,] fits = new bool[parts.Length + 1, spare + 1];
        bool Matches(int i, int skipped) => i < parts.Length && method.Parts[i + skipped] == parts[i] && fits[i + 1, skipped];
        for (int i = parts.Length; i >= 0; i--)
        {
            for (int skipped = spare; skipped >= 0; skipped--)
            {
                fits[i, skipped] = Matches(i, skipped)
                    || (skipped == spare ? i == parts.Length : method.Parameters[i + skipped].IsOptional && fits[i, skipped + 1]);
            }
        }

        List<int> positions = [];
        for (int position = 0; fits[0, 0] && positions.Count < parts.Length; position++)
        {
            if (Matches(positions.Count, position - positions.Count))
            {
                positions.Add(position);
            }
        }

        return fits[0, 0] ? [.. positions] : null;
    }

    private int? ArgumentCost(Candidate candidate, IReadOnlyList<TomType> arguments)
    {
        int? total = 0;
        for (int i = 0; i < arguments.Count; i++)
        {
            total += _program.Conversions.Cost(arguments[i], ParameterType(candidate.Method, candidate.Positions[i]));
        }

        return total;
    }

    private int? ResultCost(MethodSymbol method, TomType expected) =>
        method.Result == TomType.Dynamic ? Conversions.DynamicCost : _program.Conversions.Cost(ResultOf(method, expected), expected);
}
