using NetArchTest.Rules;
using Qmp.Hosting;

namespace Qmp.Tests;

public sealed class ArchitectureTests
{
    /// <summary>In the order that data travels. A feature may use those before it.</summary>
    private static readonly string[] Features =
    [
        "Input", "EventLog", "Http", "Access", "Technologies", "Lots", "Failures", "Rates", "Modules",
        "Programme", "Alerts", "Imports", "Life", "Charts", "Reports", "Operations", "Pages", "Demo", "Hosting", "Cli",
    ];

    private static readonly System.Reflection.Assembly Program = typeof(Service).Assembly;

    [Fact]
    public void Every_feature_has_its_place_in_the_order() =>
        Assert.Empty(Program.GetTypes().Select(type => type.Namespace?.Split('.') is ["Qmp", var feature, ..] ? feature : null).OfType<string>().Except(Features));

    [Fact]
    public void Features_depend_one_way() => Assert.Empty(Features.SkipLast(1).SelectMany((feature, index) => Users(feature, Features[(index + 1)..])));

    [Fact]
    public void The_check_sees_a_dependency_where_there_is_one() => Assert.NotEmpty(Users("Modules", ["Rates"]));

    [Fact]
    public void Only_what_wolverine_s_generated_code_calls_is_public()
    {
        var exported = Program.GetExportedTypes().Where(type => type.Namespace?.StartsWith("Internal.Generated", StringComparison.Ordinal) != true).ToList();
        var handlers = exported.FindAll(type => type.Name.EndsWith("Handler", StringComparison.Ordinal));
        var parameters = handlers.SelectMany(type => type.GetMethods()).Where(method => method.Name is "Handle" or "HandleAsync").SelectMany(method => method.GetParameters());
        Assert.NotEmpty(handlers);
        Assert.Empty(exported.Except(handlers).Except(parameters.Select(parameter => parameter.ParameterType)));
    }

    private static IEnumerable<string> Users(string feature, string[] others) =>
        Types.InAssembly(Program).That().ResideInNamespaceMatching($@"^Qmp\.{feature}(\.|$)").ShouldNot().HaveDependencyOnAny([.. others.Select(other => $"Qmp.{other}")])
            .GetResult().FailingTypes.Select(type => $"{type.FullName}: {type.Explanation}");
}
