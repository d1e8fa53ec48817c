using static Wesl.Types.Componentwise;

namespace Wesl.Types;

/// <summary>WGSL's unary and binary operators, named by their tokens.</summary>
internal static class Operators
{
    public static ConstValue Unary(string op, ConstValue operand)
    {
        if (Width(operand) > 0)
        {
            var kind = operand.Kind;
            switch (op)
            {
                case "!" when kind == ScalarKind.Bool:
                    return Map(kind, [operand], x => ConstValue.Of(!x[0].Bool));
                case "~" when kind.IsInteger():
                    return Map(kind, [operand], x => ConstValue.Wrap(kind, ~x[0].Integer));
                case "-" when kind.IsFloat():
                    return Map(kind, [operand], x => ConstValue.OfFloat(kind, -x[0].Float));
                case "-" when kind.IsInteger() && !kind.IsUnsigned():
                    return Map(kind, [operand], x => Negate(x[0]));
            }
        }
        throw new EvaluationException($"'{op}' cannot be applied to {operand.Type} in a const-expression");
    }

    /// <summary>Any binary operator. The caller short-circuits <c>&amp;&amp;</c> and <c>||</c> before it comes here.</summary>
    public static ConstValue Binary(string op, ConstValue left, ConstValue right)
    {
        var result = op is "<<" or ">>" ? Shift(op, left, right)
            : left.Type is WgslMatrix || right.Type is WgslMatrix ? Matrices(op, left, right)
            : ScalarsAndVectors(op, left, right);
        return result ?? throw new EvaluationException($"'{op}' cannot be applied to {left.Type} and {right.Type}");
    }

    /// <summary>The most negative integer is its own negation.</summary>
    public static ConstValue Negate(ConstValue integer) =>
        integer.Integer == Conversions.Range(integer.Kind).Min ? integer : ConstValue.OfInteger(integer.Kind, -integer.Integer);

    public static ConstValue Dot(ConstValue left, ConstValue right) =>
        Components(Binary("*", left, right)).Aggregate((a, b) => Binary("+", a, b));

    public static ConstValue Transpose(ConstValue matrix)
    {
        var type = (WgslMatrix)matrix.Type;
        return ConstValue.Composite(
            WgslMatrix.Of(type.Rows, type.Columns, type.Kind),
            Build(type.Rows, row => ConstValue.Vector(Build(type.Columns, column => matrix[column][row]))));
    }

    private static ConstValue? ScalarsAndVectors(string op, ConstValue left, ConstValue right)
    {
        var (leftWidth, rightWidth) = (Width(left), Width(right));
        if (leftWidth == 0 || rightWidth == 0 || Conversions.CommonKind(left, right) is not { } kind)
            return null;
        var (isBool, sameWidth) = (kind == ScalarKind.Bool, leftWidth == rightWidth);
        var allowed = op switch
        {
            "+" or "-" or "*" or "/" or "%" => !isBool && (sameWidth || leftWidth == 1 || rightWidth == 1),
            "==" or "!=" => sameWidth,
            "<" or "<=" or ">" or ">=" => sameWidth && !isBool,
            "&" or "|" => sameWidth && !kind.IsFloat(),
            "^" => sameWidth && kind.IsInteger(),
            "&&" or "||" => isBool && sameWidth && leftWidth == 1,
            _ => false,
        };
        if (!allowed)
            return null;
        ConstValue[] operands = [Conversions.Cast(left, kind), Conversions.Cast(right, kind)];
        return op is "==" or "!=" or "<" or "<=" or ">" or ">="
            ? Map(ScalarKind.Bool, operands, x => ConstValue.Of(Compare(op, x[0], x[1])))
            : Map(kind, operands, x => Arithmetic(op, x[0], x[1]));
    }

    private static bool Compare(string op, ConstValue a, ConstValue b)
    {
        var order = a.Kind.IsFloat() ? a.Float.CompareTo(b.Float) : a.Integer.CompareTo(b.Integer);
        return op switch
        {
            "==" => order == 0,
            "!=" => order != 0,
            "<" => order < 0,
            "<=" => order <= 0,
            ">" => order > 0,
            _ => order >= 0,
        };
    }

    private static ConstValue Arithmetic(string op, ConstValue left, ConstValue right)
    {
        var kind = left.Kind;
        if (kind == ScalarKind.Bool)
            return ConstValue.Of(op[0] == '&' ? left.Bool && right.Bool : left.Bool || right.Bool);
        if (op is "/" or "%" && right.Float == 0)
            throw new EvaluationException("division by zero");
        if (kind.IsFloat())
        {
            var (x, y) = (left.Float, right.Float);
            if (op != "%")
                return ConstValue.OfFloat(kind, op switch { "+" => x + y, "-" => x - y, "*" => x * y, _ => x / y });

            // WGSL defines it as x - y * trunc(x / y), with each step rounded, which is not the exact remainder.
            var quotient = Math.Truncate(ConstValue.OfFloat(kind, x / y).Float);
            return ConstValue.OfFloat(kind, x - ConstValue.OfFloat(kind, y * quotient).Float);
        }
        var (a, b) = (left.Integer, right.Integer);
        if (op is "/" or "%" && b == -1 && a == Conversions.Range(kind).Min)
            throw new EvaluationException($"dividing the most negative {kind.Name()} by -1 overflows");
        return ConstValue.Wrap(kind, op switch
        {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => a / b,
            "%" => a % b,
            "&" => a & b,
            "|" => a | b,
            _ => a ^ b,
        });
    }

    private static ConstValue? Shift(string op, ConstValue left, ConstValue right)
    {
        if (Width(left) == 0 || Width(left) != Width(right) || !left.Kind.IsInteger() || !right.Kind.ConvertsTo(ScalarKind.U32))
            return null;
        var kind = left.Kind;
        return Map(kind, [left, Conversions.Cast(right, ScalarKind.U32)], x =>
        {
            var (value, bits) = (x[0].Integer, kind.Size() * 8);
            if (!kind.IsAbstract() && x[1].Integer >= bits)
                throw new EvaluationException($"{kind.Name()} cannot be shifted by {bits} bits or more");
            var count = (int)Int128.Min(x[1].Integer, 64);
            var (min, max) = Conversions.Range(kind);
            var shifted = op == ">>" ? value >> count : value << count;
            return shifted >= min && shifted <= max
                ? ConstValue.OfInteger(kind, shifted)
                : throw new EvaluationException($"{x[0]} << {x[1]} overflows {kind.Name()}");
        });
    }

    private static ConstValue? Matrices(string op, ConstValue left, ConstValue right)
    {
        if (Conversions.CommonKind(left, right) is not { } kind || !kind.IsFloat())
            return null;
        var (a, b) = (Conversions.Cast(left, kind), Conversions.Cast(right, kind));
        return (op, a.Type, b.Type) switch
        {
            ("+" or "-", _, _) when a.Type == b.Type => Map(kind, [a, b], x => Arithmetic(op, x[0], x[1])),
            ("*", WgslScalar, _) or ("*", _, WgslScalar) => Map(kind, [a, b], x => Arithmetic(op, x[0], x[1])),
            ("*", WgslVector v, WgslMatrix m) when v.Count == m.Rows => RowTimes(a, b),
            ("*", WgslMatrix m, WgslVector v) when v.Count == m.Columns => RowTimes(b, Transpose(a)),
            ("*", WgslMatrix m, WgslMatrix n) when m.Columns == n.Rows =>
                b.Select(WgslMatrix.Of(n.Columns, m.Rows, kind), column => RowTimes(column, Transpose(a))),
            _ => null,
        };

        static ConstValue RowTimes(ConstValue row, ConstValue matrix) => ConstValue.Vector(Build(matrix.Count, i => Dot(row, matrix[i])));
    }
}
