using Wesl.Tests.Reflection;
using Wesl.Types;

namespace Wesl.Tests.Types;

internal static class Evaluation
{
    public static ConstValue Value(string expression)
    {
        var program = Reflect.Link($"const value = {expression};\nstruct Pair {{ a: u32, b: vec2f }}").Program;
        return program.Evaluator.ValueOf(program.Symbols[0]);
    }
}
