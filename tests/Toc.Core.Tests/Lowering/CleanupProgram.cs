namespace Toc.Core.Tests.Lowering;

/// <summary>A random function of loops, cleanups and ways out, in any language, with what it prints for several arguments.</summary>
internal sealed class CleanupProgram
{
    private const int Calls = 4;

    private readonly string _language;
    private readonly Random _random;
    private readonly List<int> _printed = [];
    private int _names;

    public CleanupProgram(string language, Random random)
    {
        (_language, _random) = (language, random);
        var body = Block(depth: 0, loop: null, mayReturn: true);
        string code = Write(body, "    "), counters = string.Join(", ", Enumerable.Range(0, _names + 1).Select(i => $"k{i}"));
        Source = Pick(
            $"#include \"std/io.toc\";\nf ::= fn(n : int) int {{\n{code}return 0;\n}}\n"
                + $"main ::= fn() {{ for n := 0.,{Calls} {{ puti(f(n)); }} }}",
            $"func f(n:Int -> Int)\n{code}    return 0\nfor n in (0).to({Calls - 1})\n    say(\"$(f(n))\")",
            $"implementation class M: stdio\nint f int n {{\nint {counters};\n{code}}}\n"
                + $"int main Array argv {{ int n; for (; n < {Calls}; n++) {{ int r = [self f n]; [[out print r] nl]; }} }}\nend;");
        for (int n = 0; n < Calls; n++)
        {
            _printed.Add(Run(body, n)?.Id ?? 0);
        }
    }

    private enum Kind
    {
        Print,
        Scope,
        Loop,
        Defer,
        Break,
        Continue,
        Return,
    }

    public string Source { get; }

    public string Output => string.Concat(_printed.Select(number => $"{number}\n"));

    private string Pick(string toc, string tomo, string tom) => _language switch { "toc" => toc, "tomo" => tomo, _ => tom };

    private List<Node> Block(int depth, Node? loop, bool mayReturn) =>
        [.. Enumerable.Range(0, _random.Next(2, 6)).Select(_ => Statement(depth, loop, mayReturn))];

    private Node Statement(int depth, Node? loop, bool mayReturn)
    {
        var kind = (Kind)_random.Next((int)Kind.Return + 1);
        bool isAllowed = kind is Kind.Break or Kind.Continue ? loop is not null : kind == Kind.Return ? mayReturn : depth < 3;
        var node = new Node(isAllowed ? kind : Kind.Print, ++_names, loop, _random.Next(Calls + 1));
        node.Body = node.Kind switch
        {
            Kind.Scope => Block(depth + 1, loop, mayReturn),
            Kind.Loop => Block(depth + 1, node, mayReturn),
            Kind.Defer => Block(depth + 1, null, mayReturn: false),
            _ => [],
        };
        return node;
    }

    /// <summary>TOM has no <c>defer</c>: the rest of the block is the body of an <c>unwind</c>.</summary>
    private string Write(List<Node> block, string indent) => string.Concat(block.Select(node => indent + Write(node, indent + "    ")))
        + Pick("", "", string.Concat(block.Where(node => node.Kind == Kind.Defer).Select(_ => "};")));

    private string Write(Node node, string indent)
    {
        var (id, body) = (node.Id, Write(node.Body, indent));
        string test = $"n{(node.Loop is null ? "" : $" + k{node.Loop.Id}")} == {node.Trigger}";
        string Jump(string word, string tomo) => Pick($"if {test} {{ {word}; }}\n", $"{tomo} if {test}\n", $"if ({test}) {word};\n");
        return node.Kind switch
        {
            Kind.Print => Pick($"puti({id});\n", $"say(\"{id}\")\n", $"[[out print {id}] nl];\n"),
            Kind.Scope => Pick($"{{\n{body}}}\n", $"do\n{body}", $"catch (self) {{\n{body}void; }};\n"),
            Kind.Loop => Pick(
                $"for k{id} := 1..2 {{\n{body}}}\n", $"for k{id} in 2\n{body}", $"for (k{id} = 1; k{id} <= 2; k{id}++) {{\n{body}}};\n"),
            Kind.Defer => Pick($"defer {{\n{body}}}\n", $"defer\n{body}", $"unwind ({{\n{body}}}) {{\n"),
            Kind.Break => Jump("break", "stop"),
            Kind.Continue => Jump("continue", "skip"),
            _ => Jump($"return {id}", $"return {id}"),
        };
    }

    /// <summary>Gives the jump that leaves the block, if one does.</summary>
    private Node? Run(List<Node> block, int n)
    {
        List<Node> deferred = [];
        var jump = block.Select(node => Run(node, n, deferred)).FirstOrDefault(taken => taken is not null);
        foreach (var cleanup in _language == "toc" ? deferred : Enumerable.Reverse(deferred))
        {
            Run(cleanup.Body, n);
        }

        return jump;
    }

    private Node? Run(Node node, int n, List<Node> deferred)
    {
        switch (node.Kind)
        {
            case Kind.Print:
                _printed.Add(node.Id);
                return null;
            case Kind.Scope:
                return Run(node.Body, n);
            case Kind.Defer:
                deferred.Add(node);
                return null;
            case Kind.Loop:
                for (node.Pass = 1; node.Pass <= 2; node.Pass++)
                {
                    if (Run(node.Body, n) is { Kind: not Kind.Continue } jump)
                    {
                        return jump.Kind == Kind.Return ? jump : null;
                    }
                }

                return null;
            default:
                return n + (node.Loop?.Pass ?? 0) == node.Trigger ? node : null;
        }
    }

    /// <param name="Trigger">A jump is taken when the argument and the pass of its loop add up to this.</param>
    private sealed record Node(Kind Kind, int Id, Node? Loop, int Trigger)
    {
        public List<Node> Body { get; set; } = [];

        public int Pass { get; set; }
    }
}
