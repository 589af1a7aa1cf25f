namespace Toc.Core.Languages.TocLang.Library;

/// <summary>Offers a static method to <c>#foreign</c> under a C prototype. <see cref="ForeignFunctions"/> has the conventions.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class CFunctionAttribute(string prototype) : Attribute
{
    public string Prototype { get; } = prototype;
}
