using System.CommandLine;
using System.Reflection;
using GearInspect.Gears;
using GearInspect.Station.Commands;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;

namespace GearInspect.Station.Tests;

/// <summary>The names that other people's scripts, links and programs can rely on, one a line, as this build has them.</summary>
internal static class Surface
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static async Task<List<string>> Routes(string folder)
    {
        var data = new DataFolder(folder);
        data.Create();
        await using var app = StationHost.Build(data, "http://127.0.0.1:0", quiet: true);
        var endpoints = ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints);
        return [.. endpoints.OfType<RouteEndpoint>().SelectMany(RoutesOf)];
    }

    public static IEnumerable<string> Commands() =>
        WordsOf(CommandLine.Root(new Cli(StationTexts.English, StationServices.Open), first: null), "gearinspect");

    /// <summary>Parameters are listed with their names, since callers may pass them by name.</summary>
    public static IEnumerable<string> GearsMembers()
    {
        foreach (var type in typeof(Gear).Assembly.GetExportedTypes())
        {
            yield return $"{type} : {type.BaseType}";
            foreach (var field in type.GetFields(Declared).Where(field => !field.IsSpecialName))
                yield return $"{type}.{field.Name}" + (type.IsEnum ? $" = {field.GetRawConstantValue()}" : $": {field.FieldType}");
            foreach (var constructor in type.GetConstructors())
                yield return $"{type}({ParametersOf(constructor)})";
            foreach (var method in type.GetMethods(Declared))
                yield return $"{type}.{method.Name}({ParametersOf(method)}): {(method.IsStatic ? "static " : "")}{method.ReturnType}";
        }
    }

    private static IEnumerable<string> RoutesOf(RouteEndpoint endpoint)
    {
        var path = "/" + endpoint.RoutePattern.RawText.Trim('/');
        var page = endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>();
        if (page is null)
        {
            var methods = endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["ANY"];
            return methods.Select(method => $"{method} {path}");
        }

        // The framework takes the filter OnPageHandlerExecutionAsync for a handler of a method named Page.
        var handlers = page.HandlerMethods.Where(handler => handler.HttpMethod != "Page");
        var routes = handlers.Select(handler => $"{handler.HttpMethod.ToUpperInvariant()} {path}{QueryFor(handler.Name)}");

        // A page answers GET even if it has no handler for it.
        return routes.Append($"GET {path}");
    }

    private static string QueryFor(string handler) => handler is null ? "" : "?handler=" + handler;

    private static IEnumerable<string> WordsOf(Command command, string path)
    {
        yield return path;
        foreach (var (index, argument) in command.Arguments.Index())
            yield return $"{path} <{index + 1}:{argument.Name}>";
        foreach (var option in command.Options)
        {
            var value = option.Arity.MinimumNumberOfValues > 0 ? " VALUE" : "";
            foreach (var name in option.Aliases.Prepend(option.Name))
                yield return $"{path} {name}{value}";
        }
        foreach (var words in command.Subcommands.SelectMany(inner => WordsOf(inner, $"{path} {inner.Name}")))
            yield return words;
    }

    private static string ParametersOf(MethodBase method) =>
        string.Join(", ", method.GetParameters().Select(each => $"{each.ParameterType} {each.Name}{(each.IsOptional ? " = …" : "")}"));
}
