namespace Toc.Core.Ir;

/// <summary>What a function takes and gives. Several results are a struct.</summary>
internal sealed record Signature(IrType Result, params IrType[] Parameters)
{
    /// <summary>How much stack its arguments take, each in whole words.</summary>
    public long ArgumentBytes => Parameters.Sum(parameter => (parameter.Bytes + sizeof(long) - 1) & -sizeof(long));

    public bool Equals(Signature? other) => other is not null && other.Result == Result && other.Parameters.SequenceEqual(Parameters);

    public override int GetHashCode() => HashCode.Combine(Result, Parameters.Length);

    public override string ToString() => $"({string.Join<IrType>(", ", Parameters)}) -> {Result}";
}
