using static Wesl.Types.Componentwise;

namespace Wesl.Types;

/// <summary>The component-wise built-in functions of floats.</summary>
internal static class FloatFunctions
{
    /// <summary>The result, or null if the function is not one of these.</summary>
    public static ConstValue? Call(BuiltinCall call)
    {
        if (OfOne(call.Name) is { } function)
            return Each(call, call.Floats(1), x => function(x[0].Float));
        return call.Name switch
        {
            "atan2" => Each(call, call.Floats(2), x => Math.Atan2(x[0].Float, x[1].Float)),
            "pow" => Each(call, call.Floats(2), x => x[0].Float < 0 ? double.NaN : Math.Pow(x[0].Float, x[1].Float)),
            "step" => Each(call, call.Floats(2), x => x[0].Float <= x[1].Float ? 1 : 0),
            "fma" => Each(call, call.Floats(3), x => Math.FusedMultiplyAdd(x[0].Float, x[1].Float, x[2].Float)),
            "mix" => Each(call, WithLastSpread(call).Floats(3), x => (x[0].Float * (1 - x[2].Float)) + (x[1].Float * x[2].Float)),
            "smoothstep" => Each(call, call.Floats(3), x => Smoothstep(x[0].Float, x[1].Float, x[2].Float)),
            "quantizeToF16" =>
                Conversions.Cast(Conversions.Cast(call.Alike(1, k => k == ScalarKind.F32)[0], ScalarKind.F16), ScalarKind.F32),
            "ldexp" => Ldexp(call),
            "frexp" => Frexp(call.Floats(1)[0]),
            "modf" => Modf(call.Floats(1)[0]),
            _ => null,
        };
    }

    /// <summary><c>ldexp</c>, for arguments that have been checked.</summary>
    public static ConstValue Scale(ConstValue value, ConstValue exponent) => Map(value.Kind, [value, exponent], x =>
    {
        var most = value.Kind == ScalarKind.F16 ? 16 : value.Kind == ScalarKind.F32 ? 128 : 1024;
        return x[1].Integer <= most
            ? ConstValue.OfFloat(value.Kind, Math.ScaleB(x[0].Float, (int)Int128.Max(x[1].Integer, -4000)))
            : throw new EvaluationException($"the exponent of 'ldexp' must be at most {most} for {value.Kind.Name()}");
    });

    /// <summary>For a vector and a scalar as the first and last arguments, the call with that scalar in every component.</summary>
    public static BuiltinCall WithLastSpread(BuiltinCall call) =>
        call.Arguments is [{ Type: WgslVector } a, var b, { Type: WgslScalar } last]
            ? call with { Arguments = [a, b, ConstValue.Vector(Build(a.Count, _ => last))] }
            : call;

    private static Func<double, double>? OfOne(string name) => name switch
    {
        "acos" => Math.Acos,
        "acosh" => Math.Acosh,
        "asin" => Math.Asin,
        "asinh" => Math.Asinh,
        "atan" => Math.Atan,
        "atanh" => Math.Atanh,
        "ceil" => Math.Ceiling,
        "cos" => Math.Cos,
        "cosh" => Math.Cosh,
        "degrees" => x => x * (180 / Math.PI),
        "exp" => Math.Exp,
        "exp2" => x => Math.Pow(2, x),
        "floor" => Math.Floor,
        "fract" => x => x - Math.Floor(x),
        "inverseSqrt" => x => 1 / Math.Sqrt(x),
        "log" => Math.Log,
        "log2" => Math.Log2,
        "radians" => x => x * (Math.PI / 180),
        "round" => x => Math.Round(x, MidpointRounding.ToEven),
        "saturate" => x => Math.Clamp(x, 0, 1),
        "sin" => Math.Sin,
        "sinh" => Math.Sinh,
        "sqrt" => Math.Sqrt,
        "tan" => Math.Tan,
        "tanh" => Math.Tanh,
        "trunc" => Math.Truncate,
        _ => null,
    };

    private static ConstValue Each(BuiltinCall call, ConstValue[] operands, Func<ConstValue[], double> function) =>
        Map(operands[0].Kind, operands, x => function(x) is var result && double.IsFinite(result)
            ? ConstValue.OfFloat(x[0].Kind, result)
            : throw new EvaluationException($"{call.Name}({string.Join<ConstValue>(", ", x)}) has no finite value"));

    private static double Smoothstep(double low, double high, double x)
    {
        var t = low == high ? double.NaN : Math.Clamp((x - low) / (high - low), 0, 1);
        return t * t * (3 - (2 * t));
    }

    private static ConstValue Ldexp(BuiltinCall call)
    {
        if (call.Arguments is not [var value, var exponent] || Width(value) != Width(exponent))
            throw call.NoOverload();
        var isAbstract = value.Type.IsAbstract && exponent.Type.IsAbstract;
        return Scale(
            call.Unify([value], k => k.IsFloat() && k.IsAbstract() == isAbstract)[0],
            call.Unify([exponent], k => k == (isAbstract ? ScalarKind.AbstractInt : ScalarKind.I32))[0]);
    }

    private static ConstValue Frexp(ConstValue value)
    {
        var type = WgslStruct.Result("frexp", value.Type);
        var kind = type.Members[1].Type.Leaf!.Value;
        return ConstValue.Composite(type,
        [
            Map(value.Kind, [value], x => ConstValue.OfFloat(value.Kind, Math.ScaleB(x[0].Float, -Exponent(x[0].Float)))),
            Map(kind, [value], x => ConstValue.OfInteger(kind, Exponent(x[0].Float))),
        ]);

        static int Exponent(double x) => x == 0 ? 0 : Math.ILogB(x) + 1;
    }

    private static ConstValue Modf(ConstValue value)
    {
        var whole = Map(value.Kind, [value], x => ConstValue.OfFloat(value.Kind, Math.Truncate(x[0].Float)));
        return ConstValue.Composite(WgslStruct.Result("modf", value.Type), [Operators.Binary("-", value, whole), whole]);
    }
}
