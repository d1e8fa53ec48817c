using Wesl.Emit;
using Wesl.Linking;
using Wesl.Modules;
using Wesl.Syntax;

namespace Wesl.Composition;

/// <summary>A variable that the test runner fills, with the attribute that says how.</summary>
internal readonly record struct TestResource(string Path, SyntaxTree Tree, int Attribute);

/// <summary>Makes one test function of the root the link's entry point, and keeps what the runner must know to read its results.</summary>
internal sealed class TestHarness(string function)
{
    public const string Package = "wgsl_test";

    /// <summary>A test's own name could be that of a built-in function, which an entry point may not hide.</summary>
    public const string EntryPoint = "wesl_test";

    // The highest that every device has, counted down from to stay clear of the author's and the automatic ones.
    private const int LastBinding = 999;

    /// <summary>Each call to an expectation, by the number that it is given as its first argument.</summary>
    public List<(SyntaxTree Tree, int Node)> Sites { get; } = [];

    public List<TestResource> Resources { get; } = [];

    /// <summary>Whether an attribute asks for a resource. Its arguments are words of the runner's, not names.</summary>
    public static bool IsResourceAttribute(SyntaxTree tree, int attribute) =>
        tree.TokenSpan(tree.Nodes[attribute].FirstToken + 1) is "buffer" or "sampler" or "test_texture";

    /// <summary>Whether a declaration is a test or a test's resource, which a link that runs no test does not need.</summary>
    public static bool IsForTests(SyntaxTree tree, Declaration declaration)
    {
        foreach (var attribute in tree.Children(declaration.ItemNode))
        {
            if (tree.KindOf(attribute) == NodeKind.Attribute && IsResourceAttribute(tree, attribute))
                return true;
        }
        return declaration.Has(Traits.Test);
    }

    public void Apply(LinkedProgram program)
    {
        var site = program.Symbols.Find(symbol => symbol.Module.Path == Package && symbol.Declaration.Name == "site");
        foreach (var symbol in program.Symbols.Where(symbol => symbol.HasSource && symbol.Details?.Forwarded is null))
        {
            if (IsExpectation(symbol))
                AddSiteParameter(symbol, site!);
            else if (symbol.Kind == DeclarationKind.Variable)
                Bind(symbol);
            else if (symbol.Kind == DeclarationKind.Function)
                NumberExpectations(symbol);
            if (symbol.Module == program.Root && symbol.Origin == SymbolOrigin.Source && symbol.Declaration.Name == function)
                MakeEntryPoint(symbol);
            program.Traits |= symbol.Traits;
        }
    }

    private static bool IsExpectation(Symbol? symbol) =>
        symbol is { Module.Path: Package, Kind: DeclarationKind.Function, Declaration.Visibility: Visibility.Public };

    // The parameter has the output name of the constant `site`, and so hides it from the function's body.
    private static void AddSiteParameter(Symbol expectation, Symbol site) => expectation.Insert(
        expectation.Tree.Tokens[expectation.Declaration.NameToken + 1].End,
        Snippet.Of($"{site}: {new Piece(PieceKind.Predeclared, "u32")}, "));

    private static void MakeEntryPoint(Symbol test)
    {
        test.Name = EntryPoint;
        if (test.Has(Traits.EntryPoint))
            return;
        test.Traits |= Traits.Compute;
        test.Insert(test.Tree.StartOf(test.Declaration.Node), Snippet.Of($"@compute @workgroup_size(1) "));
    }

    private void NumberExpectations(Symbol caller)
    {
        var tree = caller.Tree;
        foreach (var node in caller.Nodes)
        {
            if (tree.KindOf(node) != NodeKind.Reference || !tree.IsCall(node) || !IsExpectation(caller.Resolve(node).Symbol))
                continue;
            caller.Insert(tree.Tokens[tree.LastSegment(node) + 1].End, Snippet.Of($"{Sites.Count}, "));
            Sites.Add((tree, node));
        }
    }

    private void Bind(Symbol variable)
    {
        var tree = variable.Tree;
        foreach (var attribute in tree.Children(variable.Declaration.ItemNode))
        {
            if (tree.KindOf(attribute) != NodeKind.Attribute || !IsResourceAttribute(tree, attribute))
                continue;
            var binding = LastBinding - Resources.Count;
            var hasSlot = variable.Has(Traits.Resource);
            variable.Replace(attribute, hasSlot ? Snippet.Empty : Snippet.Of($"@group(0) @binding({binding})"));
            variable.Slot = hasSlot ? variable.Slot : new BindingSlot(0, binding);
            variable.Traits |= Traits.Resource;
            Resources.Add(new(variable.Path, tree, attribute));
        }
    }
}
