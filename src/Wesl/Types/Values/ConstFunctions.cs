using static Wesl.Types.Componentwise;

namespace Wesl.Types;

/// <summary>Calls of predeclared names in const-expressions: constructors and the <c>@const</c> built-in functions.</summary>
internal static class ConstFunctions
{
    /// <summary><c>name&lt;template&gt;(arguments)</c>, where <paramref name="name"/> is predeclared.</summary>
    public static ConstValue Call(string name, ReadOnlySpan<TemplateArgument> template, params ConstValue[] arguments)
    {
        ConstValue? result = null;
        if (name == "bitcast")
        {
            result = template is [{ Type: { } target }]
                ? BitFunctions.Bitcast(target, new(name, arguments))
                : throw new EvaluationException("'bitcast' takes one type in its template list");
        }
        else if (template.IsEmpty)
        {
            if (TypeFactory.IsInferable(name))
                return Constructors.Infer(name, arguments);
            var call = new BuiltinCall(name, arguments);
            result = Generic(call) ?? FloatFunctions.Call(call) ?? GeometricFunctions.Call(call) ?? BitFunctions.Call(call)
                ?? PackFunctions.Call(call);
        }
        if (result is not null)
            return Array.TrueForAll(arguments, a => a.IsKnown) ? result : ConstValue.Unknown(result.Type);
        var type = TypeFactory.Create(name, template);
        return type is WgslOpaque
            ? throw new EvaluationException($"'{name}' cannot be called in a const-expression")
            : Constructors.Construct(type, arguments);
    }

    /// <summary>The functions that take integers, floats or bools alike.</summary>
    private static ConstValue? Generic(BuiltinCall call) => call.Name switch
    {
        "all" => ConstValue.Of(Array.TrueForAll(Components(call.Alike(1, k => k == ScalarKind.Bool)[0]), c => c.Bool)),
        "any" => ConstValue.Of(Array.Exists(Components(call.Alike(1, k => k == ScalarKind.Bool)[0]), c => c.Bool)),
        "select" => Select(call),
        "abs" => Each(call.Numbers(1), x =>
            x[0].Kind.IsFloat() ? ConstValue.OfFloat(x[0].Kind, Math.Abs(x[0].Float)) : x[0].Integer < 0 ? Operators.Negate(x[0]) : x[0]),
        "sign" => Each(call.Alike(1, k => k != ScalarKind.Bool && !k.IsUnsigned()), x =>
            Conversions.Cast(ConstValue.OfInteger(ScalarKind.AbstractInt, Math.Sign(x[0].Float)), x[0].Kind)),
        "min" => Each(call.Numbers(2), x => Less(x[1], x[0]) ? x[1] : x[0]),
        "max" => Each(call.Numbers(2), x => Less(x[0], x[1]) ? x[1] : x[0]),
        "clamp" => Each(call.Numbers(3), x => Less(x[2], x[1])
            ? throw new EvaluationException($"the low bound of 'clamp', {x[1]}, is greater than the high bound, {x[2]}")
            : Less(x[0], x[1]) ? x[1] : Less(x[2], x[0]) ? x[2] : x[0]),
        _ => null,
    };

    private static ConstValue Each(ConstValue[] operands, Func<ConstValue[], ConstValue> operation) =>
        Map(operands[0].Kind, operands, operation);

    private static bool Less(ConstValue a, ConstValue b) => Operators.Binary("<", a, b).Bool;

    private static ConstValue Select(BuiltinCall call)
    {
        if (call.Arguments is not [var no, var yes, { Type.Leaf: ScalarKind.Bool } condition]
            || (Width(condition) != 1 && Width(condition) != Width(no)))
        {
            throw call.NoOverload();
        }
        return Each([.. call.Unify([no, yes], _ => true), condition], x => x[2].Bool ? x[1] : x[0]);
    }
}

/// <summary>A call of a built-in function, with the checks and conversions that overload resolution makes.</summary>
internal readonly record struct BuiltinCall(string Name, ConstValue[] Arguments)
{
    public EvaluationException NoOverload() => Constructors.NoOverload(Name, Arguments);

    /// <summary>Exactly <paramref name="count"/> arguments, converted to one scalar or vector type of an accepted kind.</summary>
    public ConstValue[] Alike(int count, Func<ScalarKind, bool> accepts) =>
        Arguments.Length == count ? Unify(Arguments, accepts) : throw NoOverload();

    public ConstValue[] Numbers(int count) => Alike(count, k => k != ScalarKind.Bool);

    public ConstValue[] Floats(int count) => Alike(count, ScalarKinds.IsFloat);

    /// <summary>Converts <paramref name="values"/> to one scalar or vector type, of the accepted kind with the lowest rank.</summary>
    public ConstValue[] Unify(ConstValue[] values, Func<ScalarKind, bool> accepts)
    {
        var width = Width(values[0]);
        if (width > 0 && Array.TrueForAll(values, v => Width(v) == width) && Conversions.CommonKind(values) is { } common)
        {
            foreach (var kind in (ReadOnlySpan<ScalarKind>)[common, ScalarKind.I32, ScalarKind.AbstractFloat, ScalarKind.F32])
            {
                if (common.ConvertsTo(kind) && accepts(kind))
                    return Array.ConvertAll(values, v => Conversions.Cast(v, kind));
            }
        }
        throw NoOverload();
    }

    /// <summary>The argument at <paramref name="index"/>, of <paramref name="count"/> in all, as a <paramref name="type"/>.</summary>
    public ConstValue As(WgslType type, int index = 0, int count = 1) =>
        Arguments.Length == count && Conversions.Converts(Arguments[index].Type, type)
            ? Conversions.To(type, Arguments[index])
            : throw NoOverload();
}
