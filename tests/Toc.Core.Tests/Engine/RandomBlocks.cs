using System.Text;

namespace Toc.Core.Tests.Engine;

/// <summary>Writes statements at random, in a language whose blocks have braces.</summary>
internal abstract class RandomBlocks(int seed)
{
    protected Random Chance { get; } = new(seed);

    protected StringBuilder Source { get; } = new();

    protected abstract void Statement(int depth);

    protected string Pick(params string[] choices) => choices[Chance.Next(choices.Length)];

    protected void Line(string text) => Source.Append(text).Append('\n');

    protected void Statements(int count, int depth)
    {
        for (int i = 0; i < count; i++)
        {
            Statement(depth);
        }
    }

    protected void Block(string heading, int depth)
    {
        Line(heading + " {");
        Statements(1 + Chance.Next(3), depth - 1);
        Line("}");
    }
}
