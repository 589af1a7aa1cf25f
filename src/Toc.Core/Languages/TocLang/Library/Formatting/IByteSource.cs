namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>What scanf reads. Both methods give -1 at the end.</summary>
internal interface IByteSource
{
    int Peek();

    int Read();
}
