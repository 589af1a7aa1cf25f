namespace Toc.Core.Languages.TocLang.Library.Libc;

/// <summary>The numbers of rand: each is the sum of those 3 and 31 places before it. They are the same as glibc's for a seed.</summary>
internal sealed class RandomSequence
{
    private const int LongLag = 31;
    private const int ShortLag = 3;

    private readonly int[] _recent = new int[LongLag];
    private int _oldest;

    public RandomSequence() => Seed(1);

    public void Seed(uint seed)
    {
        _recent[0] = seed == 0 ? 1 : (int)seed;
        for (int i = 1; i < LongLag; i++)
        {
            long next = 16807L * _recent[i - 1] % int.MaxValue;
            _recent[i] = (int)(next < 0 ? next + int.MaxValue : next);
        }

        _oldest = ShortLag;
        for (int i = 0; i < 10 * LongLag; i++)
        {
            Next();
        }
    }

    public int Next()
    {
        int sum = _recent[_oldest] += _recent[(_oldest + LongLag - ShortLag) % LongLag];
        _oldest = (_oldest + 1) % LongLag;
        return sum >>> 1;
    }
}
