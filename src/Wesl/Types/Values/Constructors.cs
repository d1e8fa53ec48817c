using static Wesl.Types.Componentwise;

namespace Wesl.Types;

/// <summary>WGSL's zero-value and value constructors.</summary>
internal static class Constructors
{
    /// <summary><c>type(arguments)</c>.</summary>
    public static ConstValue Construct(WgslType type, params ConstValue[] arguments)
    {
        if (arguments.Length == 0 || !type.IsConstructible)
            return ConstValue.Zero(type);
        var parts = (type, arguments) switch
        {
            (WgslVector vector, [{ Type: WgslScalar } each]) => Build(vector.Count, _ => each),
            (WgslScalar or WgslVector or WgslMatrix, [_]) => null,
            (WgslVector, _) when Array.TrueForAll(arguments, a => Width(a) > 0) => [.. arguments.SelectMany(Components)],
            (WgslMatrix matrix, _) when arguments.Length == matrix.ScalarCount && Array.TrueForAll(arguments, a => Width(a) == 1) =>
                [.. arguments.Chunk(matrix.Rows).Select(column => Construct(matrix.Column, column))],
            _ => arguments,
        };
        if (parts is null)
        {
            var given = arguments[0].Type;
            return given is WgslScalar or WgslVector or WgslMatrix && given.WithLeaf(type.Leaf!.Value) == type
                ? Conversions.Cast(arguments[0], type.Leaf.Value)
                : throw NoOverload(type.ToString(), arguments);
        }

        var (count, partType) = type switch
        {
            WgslVector vector => (vector.Count, WgslScalar.Of(vector.Kind)),
            WgslMatrix matrix => (matrix.Columns, matrix.Column),
            WgslArray array => (array.Count.Fixed!.Value, array.Element),
            WgslStruct declared => (declared.Members.Length, (WgslType?)null),
            _ => (0, null),
        };
        return parts.Length == count
            ? ConstValue.Composite(type, Build(count, i => Conversions.To(partType ?? ((WgslStruct)type).Members[i].Type, parts[i])))
            : throw NoOverload(type.ToString(), arguments);
    }

    /// <summary>A constructor without its template list: <c>vec3(…)</c>, <c>mat2x2(…)</c> or <c>array(…)</c>.</summary>
    public static ConstValue Infer(string name, params ConstValue[] arguments)
    {
        if (name == "array")
        {
            var element = arguments.Length > 0 ? arguments[0].Type : throw NoOverload(name, arguments);
            foreach (var argument in arguments)
            {
                if (Conversions.Converts(element, argument.Type))
                    element = argument.Type;
            }
            return Construct(new WgslArray(element, new(arguments.Length)), arguments);
        }
        var matrix = name[0] == 'm';
        var kind = Conversions.CommonKind(arguments);
        if (matrix && kind == ScalarKind.AbstractInt)
            kind = ScalarKind.AbstractFloat;
        return kind is null || (matrix && (arguments.Length == 0 || !kind.Value.IsFloat()))
            ? throw NoOverload(name, arguments)
            : Construct(TypeFactory.Create(name, TemplateArgument.Of(WgslScalar.Of(kind.Value))), arguments);
    }

    public static EvaluationException NoOverload(string name, ConstValue[] arguments) => new(arguments.Length > 16
        ? $"'{name}' cannot take {arguments.Length} arguments"
        : $"'{name}' cannot take ({string.Join(", ", arguments.Select(a => a.Type))})");
}
