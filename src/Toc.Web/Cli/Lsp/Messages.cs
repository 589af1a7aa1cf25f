using System.Text.Json.Serialization;

namespace Toc.Web.Cli.Lsp;

// The parts of the Language Server Protocol's messages that are used here, under the protocol's own names.

/// <summary>Both count from 0, and <paramref name="Character"/> in UTF-16 units.</summary>
internal sealed record Position(int Line, int Character);

internal sealed record Extent(Position Start, Position End);

internal sealed record Location(string Uri, Extent Range);

internal sealed record Edit(Extent Range, string NewText);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record InitializeParams(
    string? RootUri = null, IReadOnlyList<WorkspaceFolder>? WorkspaceFolders = null, ClientCapabilities? Capabilities = null);

internal sealed record ClientCapabilities(WorkspaceCapabilities? Workspace = null);

internal sealed record WorkspaceCapabilities(EditCapabilities? WorkspaceEdit = null);

internal sealed record EditCapabilities(bool DocumentChanges = false);

internal sealed record DocumentId(string Uri, int? Version = null);

internal sealed record DocumentItem(string Uri, string LanguageId, int Version, string Text);

internal sealed record ContentChange(string Text);

internal sealed record DidOpenParams(DocumentItem TextDocument);

internal sealed record DidChangeParams(DocumentId TextDocument, IReadOnlyList<ContentChange> ContentChanges);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record PositionParams(DocumentId TextDocument, Position Position);

internal sealed record RangeParams(DocumentId TextDocument, Extent Range);

internal sealed record ReferenceContext(bool IncludeDeclaration);

internal sealed record ReferenceParams(DocumentId TextDocument, Position Position, ReferenceContext Context);

internal sealed record RenameParams(DocumentId TextDocument, Position Position, string NewName);

internal sealed record CodeActionContext(IReadOnlyList<string>? Only = null);

internal sealed record CodeActionParams(DocumentId TextDocument, Extent Range, CodeActionContext? Context = null);

internal sealed record CodeAction(string Title, string Kind, IReadOnlyList<Problem> Diagnostics, bool IsPreferred, WorkspaceEdit Edit);

/// <param name="Version">Null, and not absent, for a file that is not open.</param>
internal sealed record VersionedId(string Uri, [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Version);

internal sealed record DocumentEdit(VersionedId TextDocument, IReadOnlyList<Edit> Edits);

internal sealed record WorkspaceEdit(IReadOnlyDictionary<string, Edit[]>? Changes, IReadOnlyList<DocumentEdit>? DocumentChanges = null);

internal sealed record Highlight(Extent Range);

internal sealed record DocumentSymbol(string Name, int Kind, Extent Range, Extent SelectionRange, List<DocumentSymbol> Children);

internal sealed record RelatedInformation(Location Location, string Message);

internal sealed record Problem(
    Extent Range, int Severity, string Code, string Message, IReadOnlyList<RelatedInformation> RelatedInformation)
{
    public string Source { get; } = "tocplay";
}

internal sealed record PublishDiagnosticsParams(string Uri, int? Version, IReadOnlyList<Problem> Diagnostics);

internal sealed record MarkupContent(string Kind, string Value);

internal sealed record HoverResult(MarkupContent Contents, Extent? Range);

internal sealed record CompletionItem(string Label, int Kind, string Detail, string? Documentation, Edit TextEdit);

/// <param name="Label">Where it starts and ends in the signature's label.</param>
internal sealed record ParameterInformation(int[] Label);

internal sealed record SignatureInformation(string Label, string? Documentation, IReadOnlyList<ParameterInformation> Parameters);

internal sealed record SignatureResult(IReadOnlyList<SignatureInformation> Signatures, int ActiveSignature, int ActiveParameter);

internal sealed record InlayHint(Position Position, string Label, int? Kind, bool PaddingLeft);
