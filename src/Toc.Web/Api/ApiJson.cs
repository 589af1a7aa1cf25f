using System.Text.Json.Serialization;
using Toc.Sandbox.Protocol;
using Toc.Web.Hub;

namespace Toc.Web.Api;

/// <summary>The JSON of the API and the hub, generated at build time: listings are large, and sent at every keystroke.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, PropertyNameCaseInsensitive = true)]
[JsonSerializable(typeof(ProgramRequest))]
[JsonSerializable(typeof(RunRequest))]
[JsonSerializable(typeof(RunResponse))]
[JsonSerializable(typeof(AnalyzeMessage))]
[JsonSerializable(typeof(AnalysisReply))]
[JsonSerializable(typeof(CaretMessage))]
[JsonSerializable(typeof(HelpReply<HoverView>))]
[JsonSerializable(typeof(HelpReply<IReadOnlyList<CompletionView>>))]
[JsonSerializable(typeof(HelpReply<SignatureHelpView>))]
[JsonSerializable(typeof(HelpReply<RangeView>))]
[JsonSerializable(typeof(RunMessage))]
[JsonSerializable(typeof(RunEvent))]
[JsonSerializable(typeof(OutputEvent))]
[JsonSerializable(typeof(DoneEvent))]
[JsonSerializable(typeof(InputMessage))]
[JsonSerializable(typeof(RevisionMessage))]
[JsonSerializable(typeof(object))]
internal sealed partial class ApiJson : JsonSerializerContext;
