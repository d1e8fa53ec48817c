using System.Globalization;
using Wesl.Composition;
using Wesl.Diagnostics;
using Wesl.Syntax;

namespace Wesl.Testing;

/// <summary>Reads the arguments of <c>@extent</c>, <c>@sampler</c> and <c>@test_texture</c>, which are plain words and numbers.</summary>
internal static class TestAttributes
{
    private const int DefaultExtent = 256;

    public static WeslException Invalid(string message, SourceLocation? location, string? fix = null) =>
        new(new Diagnostic(DiagnosticSeverity.Error, TestCodes.InvalidTest, message, location) { Fix = fix });

    public static (int Width, int Height) Extent(SyntaxTree tree, int attribute)
    {
        var sizes = attribute < 0 ? [DefaultExtent] : NumbersIn(tree, attribute, 0);
        return sizes.Count is 1 or 2 && sizes.All(TestTextures.IsSize)
            ? ((int)sizes[0], (int)sizes[^1])
            : throw Invalid($"'@extent' takes a width and a height from 1 to {TestTextures.LargestSize}", tree.Locate(attribute));
    }

    /// <summary>A value for each binding of the test. Buffers start at zero.</summary>
    public static Dictionary<string, object> Resources(LinkedShader shader, TestHarness harness)
    {
        Dictionary<string, object> values = [];
        foreach (var binding in shader.Reflection.GetPipelineLayout().BindGroups.SelectMany(group => group.Entries))
        {
            var resource = binding.Resources[0];
            var annotation = harness.Resources.Find(annotated => annotated.Path == resource.Path);
            if (resource.Layout is { } layout)
                values[resource.Path] = new byte[layout.Size];
            else if (binding.Layout is not SamplerBinding sampler)
                values[resource.Path] = Texture(annotation, resource);
            else if (annotation.Tree is not null && sampler.Kind != SamplerKind.NonFiltering)
                values[resource.Path] = Sampler(annotation.Tree, annotation.Attribute);
        }
        return values;
    }

    private static TestSampler Sampler(SyntaxTree tree, int attribute) => tree.WordArgument(attribute) switch
    {
        null or "linear" => new(FilterMode.Linear),
        "nearest" => new(FilterMode.Nearest),
        _ => throw Invalid("'@sampler' takes 'linear' or 'nearest'", tree.Locate(attribute)),
    };

    private static TestImage Texture(TestResource annotation, ResourceInfo resource)
    {
        var (_, tree, attribute) = annotation;
        if (tree is null)
            throw Invalid($"the test uses the texture '{resource.Name}', which has no contents", resource.Location,
                "add '@test_texture(checkerboard)'");
        var kind = tree.WordArgument(attribute) ?? "";
        if (!TestTextures.Kinds.Contains(kind))
        {
            var fix = Suggestions.DidYouMean(kind, TestTextures.Kinds) ?? $"these exist: {string.Join(", ", TestTextures.Kinds)}";
            throw Invalid($"there is no test texture '{kind}'", tree.Locate(attribute), fix);
        }
        return TestTextures.Create(kind, NumbersIn(tree, attribute, 1))
            ?? throw Invalid($"a test texture's sizes are whole numbers from 1 to {TestTextures.LargestSize}", tree.Locate(attribute));
    }

    private static List<double> NumbersIn(SyntaxTree tree, int attribute, int skip) =>
    [
        .. tree.Arguments(attribute).Skip(skip).Select(argument =>
            double.TryParse(tree.TextOf(argument).TrimEnd('u', 'i', 'f'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                ? value
                : throw Invalid("this must be a plain decimal number", tree.Locate(argument))),
    ];
}
