using Wesl.Diagnostics;

namespace Wesl.Linking;

/// <summary>Refuses declarations that depend on themselves. Modules may import each other; declarations may not.</summary>
internal static class Cycles
{
    public static void Check(LinkedProgram program)
    {
        var open = program.NewMark();
        var done = open + 1;
        HashSet<Symbol>? reported = null;
        var path = new (Symbol Symbol, int Next)[32];

        foreach (var start in program.Symbols)
        {
            if (start.Mark == done)
                continue;
            start.Mark = open;
            path[0] = (start, 0);
            for (var top = 0; top >= 0;)
            {
                var (symbol, next) = path[top];
                var targets = symbol.Targets;
                while (next < targets.Length && (targets[next] is not { } candidate || candidate.Mark == done))
                    next++;
                if (next == targets.Length)
                {
                    symbol.Mark = done;
                    top--;
                    continue;
                }

                path[top].Next = next + 1;
                var target = targets[next]!;
                if (target.Mark == open)
                {
                    if ((reported ??= []).Add(target))
                        Report(program, path.AsSpan(0, top + 1), target);
                    continue;
                }
                if (++top == path.Length)
                    Array.Resize(ref path, top * 2);
                target.Mark = open;
                path[top] = (target, 0);
            }
        }
    }

    private static void Report(LinkedProgram program, ReadOnlySpan<(Symbol Symbol, int Next)> path, Symbol first)
    {
        if (program.Diagnostics.IsFull)
            return;
        List<Symbol> cycle = [];
        foreach (var (symbol, _) in path)
        {
            if (symbol == first || cycle.Count > 0)
                cycle.Add(symbol);
        }
        cycle.Add(first);

        var message = $"'{first.Declaration.Name}' depends on itself" + (cycle.Count > 2 ? $" through '{cycle[1].Declaration.Name}'" : "");
        program.Error(first, Codes.Cycle, message, first.Location, null, [.. Traces.Steps(cycle)]);
    }
}
