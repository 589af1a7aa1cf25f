namespace System.Runtime.CompilerServices;

/// <summary>The runtime knows this attribute by name but does not define it. It lets generated code use internal types.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName { get; } = assemblyName;
}
