using CsCheck;
using Wesl.Testing;
using Wesl.Tests.Reflection;
using Wesl.Types;

namespace Wesl.Tests.Types;

/// <summary>Dawn's compiler as a second opinion on random calls: both must refuse one, or both give it the same type and value.</summary>
public class ConstEvaluationOnDeviceTests
{
    // Each float is exact in f16, since WGSL lets a conversion round either way.
    private static readonly string[][] Operands =
    [
        ["0", "1", "3", "-7", "31", "40", "5000000000", "0i", "2i", "-9i", "i32(-2147483648)", "0u", "5u", "0xfff0000fu"],
        ["0", "2", "0.0", "0.25", "-1.5", "2.5", "0.5f", "-3f", "7f", "0.75h", "-2h", "true"],
        ["vec2(1, 2)", "vec2(-3i, 4)", "vec2(7u, 0)", "vec2(true, false)", "2", "3u"],
        ["vec3(1, -2, 2)", "vec3(0.5, 0.25, 1)", "vec3f(0, 3, 4)", "vec3h(1, 0.5, 2)", "0.5", "2f", "mat3x3(1, 2, 0, 0, 1, 5, 2, 0, 3)"],
        ["vec4(1, -200, 300, 4)", "vec4(0.25, -1, 2, 0.625)", "vec4u(9)", "vec2(0.375, -0.75)", "0x3c80ff01", "mat2x4f()",
            "mat2x2(1, 2, 3, 4)"],
    ];

    private static readonly string[] Forms =
    [
        .. "+ - * / % & | ^ << >> == != < <= > >=".Split(' ').Select(op => $"(#) {op} (#)"),
        .. Calls("#", """
            - ! ~ abs acos acosh all any asin asinh atan atanh bool ceil cos cosh countLeadingZeros countOneBits countTrailingZeros degrees
            determinant exp exp2 f16 f32 firstLeadingBit firstTrailingBit floor fract i32 inverseSqrt length log log2 normalize
            quantizeToF16 radians reverseBits round saturate sign sin sinh sqrt tan tanh transpose trunc u32 vec2 vec2u vec3 vec3f mat2x2h
            bitcast<u32> bitcast<i32> bitcast<vec2u> pack4x8snorm pack4x8unorm pack4xI8 pack4xU8 pack4xI8Clamp pack4xU8Clamp pack2x16snorm
            pack2x16unorm pack2x16float unpack4x8snorm unpack4x8unorm unpack4xI8 unpack4xU8 unpack2x16snorm unpack2x16unorm unpack2x16float
            """),
        .. Calls("#, #", "atan2 cross distance dot dot4I8Packed dot4U8Packed ldexp max min pow reflect step vec2 vec3 vec4 vec4f"),
        .. Calls("#, #, #", "clamp extractBits faceForward fma mix refract select smoothstep vec3"),
        "insertBits(#, #, 3, #)", "frexp(#).fract", "frexp(#).exp", "modf(#).fract", "modf(#).whole", "array(#, #)[1]", "(#)[#]",
    ];

    [DeviceFact]
    public void Dawn_agrees()
    {
        var random = new PCG(1, 1);
        var expressions = Forms.SelectMany(form => Enumerable.Range(0, 15).Select(i => Fill(form, Operands[i % Operands.Length], random)));
        var disagreements = expressions.Distinct().Where(IsComparable).Select(Disagreement).OfType<string>().ToList();
        Assert.True(disagreements.Count == 0, string.Join('\n', disagreements.Take(20)));
    }

    /// <summary>Dawn refuses zero to the power of zero, which is within the domain that WGSL gives.</summary>
    private static bool IsComparable(string expression) =>
        expression is not ("pow(0, 0)" or "pow(0, 0.0)" or "pow(0.0, 0)" or "pow(0.0, 0.0)");

    private static IEnumerable<string> Calls(string arguments, string names) =>
        names.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(name => $"{name}({arguments})");

    private static string Fill(string form, string[] operands, PCG random) =>
        form.Split('#').Aggregate((text, rest) => text + operands[random.Next((uint)operands.Length)] + rest);

    private static string? Disagreement(string expression)
    {
        ConstValue value;
        try
        {
            value = Evaluation.Value(expression);
        }
        catch (WeslException ours)
        {
            return Refusal($"const v = {expression};") is null ? $"only Dawn takes {expression}: {ours.Diagnostics[0].Message}" : null;
        }

        // An array takes elements of one type only, and a concrete value cannot become another kind, so these pin the type.
        var checks = $"const v = {expression}; const w = {value}; const both = array(v, w);";
        if (value.Type.IsAbstract && value.Type is WgslScalar && value.Float is >= 0 and < 60000)
            checks += value.Kind.IsFloat() ? "const h: f16 = v;" : "const u: u32 = v; const i: i32 = v;";
        var (v, w) = value.Type is WgslMatrix ? ("v[1]", "w[1]") : ("v", "w");
        var tolerance = value.Kind == ScalarKind.F16 ? "0.01" : "0.00001";
        var same = value.Kind.IsFloat() ? $"abs({v} - {w}) <= (abs({w}) + 1) * {tolerance}" : "v == w";

        // The linker would check a const_assert itself, so a difference is made a division by zero.
        var theirs = Refusal($"{checks} const same = 1 / i32(all({same}));");
        return theirs is null ? null : $"{expression} is {value}, but Dawn says {theirs}";
    }

    private static string? Refusal(string declarations)
    {
        try
        {
            TestDevice.Shared.Compile(Reflect.Link($"enable f16; {declarations}"));
            return null;
        }
        catch (WeslException refusal)
        {
            return refusal.Diagnostics[0].Message;
        }
    }
}
