using Wesl.Diagnostics;
using Wesl.Modules;
using Wesl.Syntax;
using Wesl.Types;

namespace Wesl.Linking;

/// <summary>Reports a false `const_assert` at its source. One that cannot be evaluated here is left to the device.</summary>
internal static class Assertions
{
    public static void Check(LinkedProgram program)
    {
        foreach (var symbol in program.SymbolsWith(Traits.Assertion))
        {
            if (symbol.Details?.Forwarded is not null)
                continue;
            foreach (var node in symbol.Nodes)
            {
                if (symbol.Tree.KindOf(node) == NodeKind.Assertion && ConstValue.False.Equals(program.Evaluator.TryValue(symbol, node + 1)))
                    program.Error(symbol, Codes.AssertionFailed, "this assertion is false", symbol.Tree.Locate(node + 1));
            }
        }
    }
}
