using System.Text;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>
/// Random multiple inheritance against the rules as the reference states them. Every object is sent every message through a cast,
/// so layouts, guards and tables all meet objects of the wrong class.
/// </summary>
public class HierarchyPropertyTests
{
    private const int ClassCount = 7;

    [Fact]
    public void Variables_stay_apart_and_dispatch_follows_the_rule() => Assert.All(Enumerable.Range(0, 12), seed =>
    {
        var random = new Random(seed);
        List<HashSet<int>> ancestors = [];
        List<int> definers = [];
        var classes = new StringBuilder();
        for (int c = 0; c < ClassCount; c++)
        {
            int[] supers = [.. Enumerable.Range(0, c).Where(_ => random.Next(3) == 0).OrderBy(_ => random.Next())];
            ancestors.Add([c, .. supers.SelectMany(super => ancestors[super])]);
            definers.AddRange(random.Next(2) == 0 || c == 0 ? [c] : []);
            classes.AppendLine(Class(c, supers, definers.Contains(c)));
        }

        var all = Enumerable.Range(0, ClassCount).ToList();
        Assert.Equal(string.Join('\n', all.Select(Line)), TomProgram.Output(Script(all), classes.ToString()));

        // The script prints -1 for a message that is not understood, and -2 for a conflict.
        string Line(int c)
        {
            var inherited = definers.FindAll(ancestors[c].Contains);
            var left = inherited.FindAll(definer => !inherited.Exists(heir => heir != definer && ancestors[heir].Contains(definer)));
            int who = left switch { [] => -1, [var only] => only, _ => -2 };
            return string.Concat(all.Select(v => ancestors[c].Contains(v) ? $"{v}{v + 10}/{who} " : "-1/-1 ")) + who;
        }
    });

    private static string Class(int c, int[] supers, bool definesWho) => $$"""
        implementation instance C{{c}}: {{string.Join(", ", supers.Select(super => $"C{super}").Append("State"))}}
        { int n{{c}}; Number boxed{{c}}; }
        int fill{{c}} { (n{{c}}, boxed{{c}}) = ({{c}}, [IntNumber with {{c + 10}}]); }
        int read{{c}} { = n{{c}} * 100 + [boxed{{c}} intValue]; }
        int ask{{c}} { = [Any (self) who]; }
        {{(definesWho ? $"int who {{ = {c}; }}" : "")}}
        end;
        """;

    private static string Probe(int c) => $"""
        n = catch (self) [C{c} (x) read{c}];
        if (n < 0) [out print n] else [out print (n / 100, n % 100)];
        [out print ('/', catch (self) [C{c} (x) ask{c}], ' ')];
        """;

    private static string Script(List<int> all) => $$"""
        Array objects = [ObjectArray with ({{string.Join(", ", all.Select(c => $"[C{c} new]"))}})];
        int i, n;
        bind ((unrecognized-selector, { [self throw -1]; nil }); (program-condition, { [self throw -2]; nil }))
          for (i = 0; i < [objects length]; i++)
            {
              All x = objects[i];
              {{string.Concat(all.Select(v => $"catch (self) [C{v} (x) fill{v}];"))}}
              {{string.Concat(all.Select(Probe))}}
              [[out print catch (self) [C0 (x) who]] nl];
            };
        void
        """;
}
