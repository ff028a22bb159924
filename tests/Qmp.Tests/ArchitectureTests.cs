using NetArchTest.Rules;
using Qmp.Host.Wiring;

namespace Qmp.Tests;

public sealed class ArchitectureTests
{
    /// <summary>In the order that data travels. A feature may use those before it.</summary>
    private static readonly string[] Features =
    [
        .. Floor("Foundation", "Input EventLog Display Http Access"),
        .. Floor("Records", "Laboratory Attachments Technologies Lots Failures Plans Chambers WaferLots"),
        .. Floor("Files", "Sheets Results Life"),
        .. Floor("Figures", "Rates Modules Programme Life Wording"),
        .. Floor("Work", "Alerts Imports Reports Agenda Monitoring Search"),
        .. Floor("Web", "Charts Pages"),
        .. Floor("Host", "Database Operations Demo Wiring Commands"),
    ];

    private static readonly System.Reflection.Assembly Program = typeof(Service).Assembly;

    [Fact]
    public void Every_feature_has_its_place_in_the_order()
    {
        var namespaces = Program.GetTypes().Select(type => type.Namespace?.Split('.') ?? []);
        var features = namespaces.Where(parts => parts is ["Qmp", ..]).Select(parts => string.Join('.', parts.Take(3)));
        Assert.Equal(Features.Order(), features.Distinct().Order());
    }

    [Fact]
    public void Features_depend_one_way()
    {
        var backwards = Features.SkipLast(1).SelectMany((feature, index) => Uses(feature, Features[(index + 1)..]));
        Assert.Empty(backwards);
    }

    [Fact]
    public void Files_are_read_with_no_database_and_no_http()
    {
        string[] plumbing =
        [
            "Marten",
            "Npgsql",
            "Wolverine",
            "Microsoft.AspNetCore.Http",
            "Qmp.Foundation.Http",
            "Qmp.Foundation.EventLog",
        ];
        Assert.Empty(Uses("Qmp.Files", plumbing));
    }

    [Fact]
    public void The_check_sees_a_dependency_where_there_is_one() =>
        Assert.NotEmpty(Uses("Qmp.Figures.Modules", ["Qmp.Figures.Rates"]));

    [Fact]
    public void Only_what_wolverine_s_generated_code_calls_is_public()
    {
        var exported = Program.GetExportedTypes().Where(type => !IsGenerated(type)).ToList();
        var handlers = exported.FindAll(type => type.Name.EndsWith("Handler", StringComparison.Ordinal));
        var parameters = handlers
            .SelectMany(type => type.GetMethods())
            .Where(method => method.Name is "Handle" or "HandleAsync")
            .SelectMany(method => method.GetParameters());
        Assert.NotEmpty(handlers);
        Assert.Empty(exported.Except(handlers).Except(parameters.Select(parameter => parameter.ParameterType)));
    }

    private static IEnumerable<string> Floor(string floor, string features) =>
        features.Split(' ').Select(feature => $"Qmp.{floor}.{feature}");

    private static bool IsGenerated(Type type) =>
        type.Namespace?.StartsWith("Internal.Generated", StringComparison.Ordinal) == true;

    /// <summary>The types under <paramref name="user"/> that depend on any of the others.</summary>
    private static IEnumerable<string> Uses(string user, string[] others)
    {
        var types = Types.InAssembly(Program).That().ResideInNamespaceMatching($@"^{user}(\.|$)");
        var failing = types.ShouldNot().HaveDependencyOnAny(others).GetResult().FailingTypes;
        return failing.Select(type => $"{type.FullName}: {type.Explanation}");
    }
}
