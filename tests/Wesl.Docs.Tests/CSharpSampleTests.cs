using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Wesl.Docs.Tests;

/// <summary>
/// Compiles every C# block of the manual. A comment <c>given: Type name, …</c> before one declares what it takes as given.
/// </summary>
public partial class CSharpSampleTests
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Numerics;
        global using System.Runtime.InteropServices;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Silk.NET.WebGPU;
        global using Wesl;
        global using Wesl.Projects;
        global using Wesl.Testing;
        global using Wesl.WebGPU;
        global using Xunit;
        """;

    private static readonly MetadataReference[] s_references =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(file => MetadataReference.CreateFromFile(file))];

    public static TheoryData<string, int> Samples
    {
        get
        {
            TheoryData<string, int> samples = [];
            foreach (var name in Page.Names)
            {
                for (var index = 0; index < Sample().Count(new Page(name).Text); index++)
                    samples.Add(name, index);
            }
            return samples;
        }
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void The_sample_compiles(string page, int index)
    {
        var sample = Sample().Matches(new Page(page).Text)[index];
        Assert.Empty(Errors(sample.Groups["given"].Value, sample.Groups["code"].Value));
    }

    [Fact]
    public void A_wrong_sample_would_be_noticed() => Assert.NotEmpty(Errors("Linker linker", "linker.Compile();"));

    private static List<string> Errors(string given, string code)
    {
        var unit = CSharpSyntaxTree.ParseText(code).GetCompilationUnitRoot();
        var statements = unit.Members.Where(member => member.IsKind(SyntaxKind.GlobalStatement)).ToList();
        var body = string.Concat(statements.Select(statement => statement.ToFullString()));
        var modifier = body.Contains("await ", StringComparison.Ordinal) ? "async" : "unsafe";
        var program = $$"""
            {{unit.Usings.ToFullString()}}
            static class Sample { static {{modifier}} void Run({{given}}) { {{body}}
            } }
            {{string.Concat(unit.Members.Except(statements).Select(type => type.ToFullString()))}}
            """;

        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable);
        return [.. CSharpCompilation.Create(
            "Sample", [CSharpSyntaxTree.ParseText(Usings), CSharpSyntaxTree.ParseText(program)], s_references, options)
            .GetDiagnostics().Where(diagnostic => diagnostic.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error)
            .Select(diagnostic => diagnostic.ToString())];
    }

    [GeneratedRegex("(?:<!-- given: (?<given>[^\n]*) -->\n)?```csharp\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Sample();
}
