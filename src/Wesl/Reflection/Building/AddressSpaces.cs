using Wesl.Linking;
using Wesl.Modules;

namespace Wesl.Reflection;

/// <summary>Reads the template lists of module-scope variables.</summary>
internal static class AddressSpaces
{
    /// <summary>The kind of buffer that a variable is, or null if it is not in one.</summary>
    public static BufferKind? BufferKindOf(Symbol variable) => Argument(variable, 0) switch
    {
        "uniform" => BufferKind.Uniform,
        "storage" => Argument(variable, 1) is "" or "read" ? BufferKind.ReadOnlyStorage : BufferKind.Storage,
        _ => null,
    };

    public static bool IsImmediate(Symbol symbol) =>
        symbol is { Kind: DeclarationKind.Variable, HasSource: true } && Argument(symbol, 0) is "immediate" or "push_constant";

    private static ReadOnlySpan<char> Argument(Symbol variable, int position)
    {
        var tree = variable.Tree;
        if (tree.TemplateList(variable.Declaration.Node) is >= 0 and var list)
        {
            foreach (var argument in tree.Children(list))
            {
                if (position-- == 0)
                    return tree.TokenSpan(tree.Nodes[argument].FirstToken);
            }
        }
        return "";
    }
}
