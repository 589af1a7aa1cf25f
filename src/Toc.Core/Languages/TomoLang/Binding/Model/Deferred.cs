namespace Toc.Core.Languages.TomoLang.Binding.Model;

/// <summary>A fact about a definition that is worked out when first needed, since definitions may refer to later ones.</summary>
/// <param name="onCycle">Reports that the fact depends on itself, and gives a stand-in.</param>
internal sealed class Deferred<T>(Func<T> compute, Func<T> onCycle)
    where T : class
{
    private T? _value;
    private bool _isStarted;

    public Deferred(T value)
        : this(() => value, () => value) => _value = value;

    public T Value
    {
        get
        {
            if (_value is not null || _isStarted)
            {
                return _value ?? onCycle();
            }

            _isStarted = true;
            return _value = compute();
        }
    }
}
