using System.Numerics;
using System.Runtime.InteropServices;
using Wesl.Linking;

namespace Wesl.Reflection;

/// <summary>
/// A symbol to look for. With <paramref name="Functions"/>, one way of using it, which counts where any of them is reached.
/// </summary>
internal sealed record Use(Symbol Symbol, Usage Usage = default, List<Symbol>? Functions = null);

/// <summary>What each entry point reaches. One pass over the graph serves 64 entry points, with a bit for each.</summary>
internal sealed class ReachGraph
{
    private const int Batch = 64;

    private readonly LinkedProgram _program;
    private readonly List<Symbol> _entryPoints;

    /// <summary>Numbers the symbols through their marks, so the graph holds only until another pass uses those.</summary>
    public ReachGraph(LinkedProgram program, List<Symbol> entryPoints)
    {
        (_program, _entryPoints) = (program, entryPoints);
        var symbols = program.Symbols;
        for (var i = 0; i < symbols.Count; i++)
            symbols[i].Mark = ~i;

        CalleesFirst = new(symbols.Count);
        var (seen, path) = (new bool[symbols.Count], new Stack<(Symbol Symbol, int Next)>());
        foreach (var entryPoint in entryPoints)
        {
            Enter(entryPoint);
            while (path.TryPop(out var top))
            {
                var (targets, next) = (top.Symbol.Targets, top.Next);
                while (next < targets.Length && (targets[next] is not { Mark: < 0 } target || seen[IndexOf(target)]))
                    next++;
                if (next == targets.Length)
                {
                    CalleesFirst.Add(top.Symbol);
                    continue;
                }
                path.Push((top.Symbol, next + 1));
                Enter(targets[next]!);
            }
        }

        void Enter(Symbol symbol)
        {
            if (!seen[IndexOf(symbol)])
                path.Push((symbol, 0));
            seen[IndexOf(symbol)] = true;
        }
    }

    /// <summary>Every symbol that an entry point reaches, each after all that it refers to.</summary>
    public List<Symbol> CalleesFirst { get; }

    /// <summary>A symbol's place in <see cref="LinkedProgram.Symbols"/>.</summary>
    public static int IndexOf(Symbol symbol) => ~symbol.Mark;

    /// <summary>For each entry point in turn, those of <paramref name="wanted"/> that it reaches, in their order.</summary>
    public IEnumerable<List<Use>> Among(List<Use> wanted)
    {
        for (var first = 0; first < _entryPoints.Count; first += Batch)
        {
            foreach (var reached in Among(wanted, first, Math.Min(Batch, _entryPoints.Count - first)))
                yield return reached;
        }
    }

    private List<Use>[] Among(List<Use> wanted, int first, int count)
    {
        var (masks, reached) = (new ulong[_program.Symbols.Count], new List<Use>[count]);
        for (var bit = 0; bit < count; bit++)
            (masks[IndexOf(_entryPoints[first + bit])], reached[bit]) = (1UL << bit, []);
        for (var i = CalleesFirst.Count - 1; i >= 0; i--)
        {
            if (masks[IndexOf(CalleesFirst[i])] is not (not 0 and var mask))
                continue;
            foreach (var target in CalleesFirst[i].Targets)
            {
                if (target is { Mark: < 0 })
                    masks[IndexOf(target)] |= mask;
            }
        }
        foreach (var use in wanted)
        {
            var mask = use.Functions is null ? masks[IndexOf(use.Symbol)] : 0;
            foreach (var function in CollectionsMarshal.AsSpan(use.Functions))
                mask |= masks[IndexOf(function)];
            for (; mask != 0; mask &= mask - 1)
                reached[BitOperations.TrailingZeroCount(mask)].Add(use);
        }
        return reached;
    }
}
