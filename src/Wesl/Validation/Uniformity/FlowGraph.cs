using Wesl.Syntax;

namespace Wesl.Validation;

/// <summary>What a node of a <see cref="FlowGraph"/> is, for explaining a failure.</summary>
internal enum Step : byte
{
    None,
    Condition,
    Assignment,

    /// <summary>A value that may differ between invocations.</summary>
    Source,
}

/// <summary>
/// The graph of WGSL's uniformity analysis for one function. A node is a value or a point of control flow, and it is uniform if all that
/// it has edges to are. The first nodes are the function's inputs.
/// </summary>
internal sealed class FlowGraph
{
    /// <summary>What is never uniform.</summary>
    public const int NonUniform = 0;

    /// <summary>Control flow at the call.</summary>
    public const int Start = 1;

    private const int NoEdge = -1;
    private const int MostEdgesKept = 128 * 1024;

    [ThreadStatic]
    private static FlowGraph? t_idle;

    private readonly List<(int FirstEdge, Step Step, int Term)> _nodes = [];
    private readonly List<(int To, int Next)> _edges = [];
    private readonly Stack<(int Node, int? Condition)> _pending = [];
    private int _inputCount;

    public List<(int Node, Requirement Requirement)> Requirements { get; } = [];

    public int Count => _nodes.Count;

    public static int InputCount(int parameters) => 2 + (2 * parameters);

    /// <summary>A parameter's value, which for a pointer is where it points.</summary>
    public static int ValueOf(int parameter) => 2 + (2 * parameter);

    /// <summary>What a pointer parameter points to at the call.</summary>
    public static int ContentsOf(int parameter) => 3 + (2 * parameter);

    public static int ParameterOf(int input) => (input - 2) / 2;

    /// <summary>Each thread keeps one graph, for its buffers.</summary>
    public static FlowGraph Rent() => Interlocked.Exchange(ref t_idle, null) ?? new FlowGraph();

    public void Return()
    {
        Requirements.Clear();
        if (_edges.Capacity <= MostEdgesKept && _nodes.Capacity <= MostEdgesKept)
            t_idle = this;
    }

    /// <summary>Empties it for another function.</summary>
    public void Reset(int parameters)
    {
        _nodes.Clear();
        _edges.Clear();
        Requirements.Clear();
        _inputCount = InputCount(parameters);
        for (var input = 0; input < _inputCount; input++)
            Add();
    }

    public int Add(Step step = Step.None, int term = 0)
    {
        _nodes.Add((NoEdge, step, term));
        return _nodes.Count - 1;
    }

    /// <summary>Adds a node with one edge.</summary>
    public int Add(Step step, int term, int to) => Link(Add(step, term), to);

    /// <summary>A node that is uniform if both are.</summary>
    public int Both(int first, int second) => first == second ? first : Link(Link(Add(), first), second);

    /// <summary>Adds an edge, and returns where it starts.</summary>
    public int Link(int from, int to)
    {
        var node = _nodes[from];
        _edges.Add((to, node.FirstEdge));
        _nodes[from] = node with { FirstEdge = _edges.Count - 1 };
        return from;
    }

    public (Step Step, int Term) Describe(int node) => (_nodes[node].Step, _nodes[node].Term);

    /// <summary>The inputs that a node leads to.</summary>
    public List<int> InputsOf(int node) => InputsOf(node, new bool[Count]).ConvertAll(reached => reached.Input);

    /// <summary>
    /// The inputs that a node leads to without passing a marked node, each with the term of the first condition on the way.
    /// It marks the nodes that it passes.
    /// </summary>
    public List<(int Input, int? Condition)> InputsOf(int node, bool[] visited)
    {
        List<(int, int?)> inputs = [];
        for (_pending.Push((node, null)); _pending.TryPop(out var next);)
        {
            if (visited[next.Node])
                continue;
            visited[next.Node] = true;
            if (next.Node < _inputCount)
                inputs.Add(next);
            var (firstEdge, step, term) = _nodes[next.Node];
            for (var edge = firstEdge; edge != NoEdge; edge = _edges[edge].Next)
                _pending.Push((_edges[edge].To, next.Condition ?? (step == Step.Condition ? term : null)));
        }
        return inputs;
    }

    /// <summary>For each node that is not uniform, the next on a shortest path to <see cref="NonUniform"/>. Null for the others.</summary>
    public int?[] PathsToNonUniform()
    {
        var sources = new List<int>?[Count];
        for (var node = 0; node < Count; node++)
        {
            for (var edge = _nodes[node].FirstEdge; edge != NoEdge; edge = _edges[edge].Next)
                (sources[_edges[edge].To] ??= []).Add(node);
        }

        var next = new int?[Count];
        next[NonUniform] = NonUniform;
        for (Queue<int> queue = new([NonUniform]); queue.TryDequeue(out var node);)
        {
            foreach (var source in sources[node] ?? [])
            {
                if (next[source] is not null)
                    continue;
                next[source] = node;
                queue.Enqueue(source);
            }
        }
        return next;
    }
}
