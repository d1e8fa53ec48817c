using Wesl.Linking;
using Wesl.Syntax;

namespace Wesl.Reflection;

/// <summary>
/// Enumerates the calls and templated types of a symbol that are in the output and name something predeclared or a symbol.
/// </summary>
internal struct PrintedNodes(Symbol symbol)
{
    private readonly Node[] _nodes = symbol.Tree.Nodes;
    private int _next = symbol.Declaration.Node;

    // A hook's chain has a body of its own in place of the source's.
    private readonly int _end = !symbol.HasSource ? 0
        : symbol.Details?.Forwarded is null ? symbol.Tree.Nodes[symbol.Declaration.Node].End
        : symbol.Tree.Child(symbol.Declaration.Node, NodeKind.Body);

    public (int Node, Referent Referent) Current { get; private set; }

    public readonly PrintedNodes GetEnumerator() => this;

    public bool MoveNext()
    {
        for (var at = _next; at < _end; at++)
        {
            ref var node = ref _nodes[at];
            if (node.Data == 0 || node.End == at + 1)
                continue;
            if (node.Kind is not (NodeKind.Reference or NodeKind.Type))
            {
                at = symbol.Module.IsLive(node.Data) ? at : node.End - 1;
                continue;
            }
            Current = (at, symbol.Resolve(at));
            // The arguments of the author's templates are gone from the output.
            _next = Current.Referent.Symbol is not null && _nodes[at + 1].Kind == NodeKind.TemplateList ? _nodes[at + 1].End : at + 1;
            return true;
        }
        return false;
    }
}
