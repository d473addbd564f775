using GearInspect.Inspections.Input;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace GearInspect.Station.Hosting;

/// <summary>What the OpenAPI document cannot infer from the routes.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options) =>
        options
            .AddDocumentTransformer(
                (document, _, _) =>
                {
                    document.Info = new OpenApiInfo { Title = "GearInspect", Version = StationSettings.Version };
                    document.AddComponent("bearer", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
                    document.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("bearer", document)] = [] }];
                    return Task.CompletedTask;
                }
            )
            .AddSchemaTransformer(
                (schema, context, _) =>
                {
                    if (context.JsonTypeInfo.Type == typeof(Degrees))
                        (schema.Type, schema.Description) = (
                            JsonSchemaType.Number | JsonSchemaType.String,
                            "Degrees: 14.5, or \"14°30'\"."
                        );
                    return Task.CompletedTask;
                }
            );
}
