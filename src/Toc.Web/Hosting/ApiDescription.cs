using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Toc.Core.Languages;
using Toc.Web.Api;
using Toc.Web.Edge;

namespace Toc.Web.Hosting;

/// <summary>The OpenAPI document. Routes describe themselves; this adds what their types cannot say.</summary>
internal static class ApiDescription
{
    public static void AddApiDescription(this IServiceCollection services)
    {
        // Otherwise every number is described as "a number or a string".
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict);
        services.PostConfigure<JsonOptions>(json =>
            json.SerializerOptions.TypeInfoResolver = json.SerializerOptions.TypeInfoResolver!.WithAddedModifier(ApiJson.Shape));
        services.AddOpenApi(options => options.AddDocumentTransformer(DescribeServer).AddSchemaTransformer(DescribeProgram));
    }

    private static Task DescribeServer(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken _)
    {
        document.Info.Title = "Toc Playground";
        document.Info.Description = "Compiles, runs and shares toc, Tomo and TOM programs.";

        // Relative, so that it holds through any proxy and does not echo the Host header.
        string pathBase = context.ApplicationServices.GetRequiredService<EdgeSettings>().PathBase;
        document.Servers = [new() { Url = pathBase.Length > 0 ? pathBase : "/" }];
        return Task.CompletedTask;
    }

    // A request's type lets everything be missing, so that the validator can be the one to say what is.
    private static Task DescribeProgram(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        if (context.JsonTypeInfo.Type.IsAssignableTo(typeof(ProgramRequest)))
        {
            schema.Required = new HashSet<string> { "language", "files" };
            schema.Properties!["language"] = new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Enum = [.. LanguageRegistry.All.Select(language => JsonValue.Create(language.Name))],
            };
        }

        if (context.JsonTypeInfo.Type == typeof(DebugRequest))
        {
            schema.Properties!["move"] = new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Enum = [.. DebugService.MoveNames.Select(name => JsonValue.Create(name))],
            };
        }

        return Task.CompletedTask;
    }
}
