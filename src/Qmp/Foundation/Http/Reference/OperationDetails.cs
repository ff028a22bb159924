using System.Net.Mime;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Foundation.Http;

/// <summary>Adds to each operation what the API's conventions give it, which its own signature does not show.</summary>
internal static class OperationDetails
{
    private const string Prefix = "api/v1/";

    // These take a position, which answers give as a number.
    private static readonly HashSet<string?> Positions = ["after", "asOf"];

    public static async Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var route = context.Description;
        var role = route.ActionDescriptor.EndpointMetadata.OfType<NeedsRole>().Max(needs => needs.Role);
        operation.OperationId ??= OperationIds.Of(route.HttpMethod!, route.RelativePath![Prefix.Length..]);
        operation.Description = $"{operation.Description} Role: {role.Name()}.".TrimStart();
        DescribeBody(operation, route);
        DescribeParameters(operation, route);
        foreach (var answer in operation.Responses!.Values.OfType<OpenApiResponse>())
        {
            DescribeAnswer(answer, route);
        }

        var problem = await context.GetOrCreateSchemaAsync(typeof(ProblemAnswer), null, cancellation);
        context.Document!.AddComponent("Problem", problem);
        operation.Responses["default"] = new OpenApiResponse
        {
            Description = "A refusal that names the field and the cause. Nothing is recorded.",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [Problems.ContentType] = new() { Schema = new OpenApiSchemaReference("Problem", context.Document) },
            },
        };
    }

    private static void DescribeBody(OpenApiOperation operation, ApiDescription route)
    {
        if (operation.RequestBody?.Content is not { } content)
        {
            return;
        }

        content.Remove("*/*");
        if (ApiTypes.BodyOf(route) == typeof(Stream))
        {
            content.TryAdd(MediaTypeNames.Application.Octet, content.Values.First());
        }
    }

    private static void DescribeParameters(OpenApiOperation operation, ApiDescription route)
    {
        var parameters = operation.Parameters ??= [];
        foreach (var parameter in parameters.OfType<OpenApiParameter>())
        {
            parameter.Name = JsonNamingPolicy.CamelCase.ConvertName(parameter.Name ?? "");
        }

        if (route.HttpMethod == HttpMethods.Get)
        {
            AddIfAbsent("after", ParameterLocation.Query, "Wait until the answer reflects this position.");
        }

        foreach (var parameter in parameters.OfType<OpenApiParameter>().Where(each => Positions.Contains(each.Name)))
        {
            parameter.Schema = new OpenApiSchema { Type = JsonSchemaType.String | JsonSchemaType.Integer };
        }

        if (IsList(route))
        {
            AddIfAbsent("format", ParameterLocation.Query, "json (the default), or csv for the whole list.");
        }

        if (Gives<Receipt>(route) && operation.RequestBody is not null)
        {
            AddIfAbsent("If-Match", ParameterLocation.Header, "Refuse with 412 unless the record still has this ETag.");
            AddIfAbsent("Idempotency-Key", ParameterLocation.Header, "Makes a retry safe.");
        }

        void AddIfAbsent(string name, ParameterLocation place, string description)
        {
            if (parameters.Any(each => each.Name == name))
            {
                return;
            }

            var parameter = new OpenApiParameter
            {
                Name = name,
                In = place,
                Description = description,
                Schema = Text(),
            };
            parameters.Add(parameter);
        }
    }

    private static void DescribeAnswer(OpenApiResponse answer, ApiDescription route)
    {
        if (IsList(route))
        {
            answer.Content!.TryAdd(MediaTypeNames.Text.Csv, new() { Schema = Text() });
        }

        foreach (var (_, file) in answer.Content?.Where(each => IsBinary(each.Key)) ?? [])
        {
            file.Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" };
        }

        if (Gives<IVersioned>(route))
        {
            var tag = new OpenApiHeader { Description = "The record's version, for If-Match.", Schema = Text() };
            answer.Headers = new Dictionary<string, IOpenApiHeader> { ["ETag"] = tag };
        }
    }

    private static bool IsList(ApiDescription route) =>
        route.HttpMethod == HttpMethods.Get && ApiTypes.AnswersOf(route).Any(type => type.GetProperty("Items") != null);

    private static bool Gives<T>(ApiDescription route) => ApiTypes.AnswersOf(route).Any(typeof(T).IsAssignableFrom);

    private static bool IsBinary(string mediaType) =>
        mediaType != MediaTypeNames.Application.Json && !mediaType.StartsWith("text/", StringComparison.Ordinal);

    private static OpenApiSchema Text() => new() { Type = JsonSchemaType.String };
}
