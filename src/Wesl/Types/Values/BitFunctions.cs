using System.Numerics;
using static Wesl.Types.Componentwise;

namespace Wesl.Types;

/// <summary>The built-in functions that look at bits.</summary>
internal static class BitFunctions
{
    /// <summary>The result, or null if the function is not one of these.</summary>
    public static ConstValue? Call(BuiltinCall call) => call.Name switch
    {
        "countOneBits" => Each(call, x => BitOperations.PopCount(Bits(x))),
        "countLeadingZeros" => Each(call, x => BitOperations.LeadingZeroCount(Bits(x)) - (64 - BitWidth(x))),
        "countTrailingZeros" => Each(call, x => x.IsZero ? BitWidth(x) : BitOperations.TrailingZeroCount(Bits(x))),
        "firstTrailingBit" => Each(call, x => x.IsZero ? -1 : BitOperations.TrailingZeroCount(Bits(x))),
        "firstLeadingBit" => Each(call, x => 63 - BitOperations.LeadingZeroCount((ulong)(x.Integer < 0 ? ~x.Integer : x.Integer))),
        "reverseBits" =>
            Each(call, x => Enumerable.Range(0, BitWidth(x)).Aggregate(0UL, (reversed, i) => (reversed << 1) | ((Bits(x) >> i) & 1))),
        "extractBits" => Field(call, 1, (x, offset, count) =>
        {
            var field = (x[0].Integer >> offset) & Ones(count);
            return count > 0 && !x[0].Kind.IsUnsigned() && field >> (count - 1) != 0 ? field | ~Ones(count) : field;
        }),
        "insertBits" =>
            Field(call, 2, (x, offset, count) => (x[0].Integer & ~(Ones(count) << offset)) | ((x[1].Integer & Ones(count)) << offset)),
        _ => null,
    };

    public static ConstValue Bitcast(WgslType target, BuiltinCall call)
    {
        if (call.Arguments is not [var value] || Width(value) == 0 || target is not (WgslScalar or WgslVector))
            throw call.NoOverload();
        var kind = target.Leaf!.Value;
        // An abstract argument becomes whichever type has an overload of the right size. As on Dawn, a negative one may be an i32.
        var source = Components(Conversions.Cast(value, value.Kind switch
        {
            ScalarKind.AbstractInt when kind == ScalarKind.U32 && target.ScalarCount == Width(value)
                && Array.TrueForAll(Components(value), component => component.Integer >= 0) => kind,
            ScalarKind.AbstractInt or ScalarKind.AbstractFloat when target.Layout.Size == Width(value) * 2 => ScalarKind.F16,
            var other => other.Concrete(),
        }));
        var size = source[0].Kind.Size();
        if (kind == ScalarKind.Bool || value.Kind == ScalarKind.Bool || size * source.Length != target.Layout.Size)
            throw new EvaluationException($"{value.Type} cannot be bitcast to {target}");

        var bytes = new byte[target.Layout.Size];
        for (var i = 0; i < bytes.Length; i++)
            bytes[i] = (byte)(Bits(source[i / size]) >> (i % size * 8));
        return Join([.. bytes.Chunk(kind.Size()).Select(chunk =>
            FromBits(kind, chunk.Select((b, i) => (ulong)b << (i * 8)).Aggregate((a, b) => a | b)))]);
    }

    /// <summary>A concrete scalar as it lies in memory, with zeros above its width.</summary>
    public static ulong Bits(ConstValue scalar) => scalar.Kind switch
    {
        ScalarKind.F16 => BitConverter.HalfToUInt16Bits((Half)scalar.Float),
        ScalarKind.F32 => BitConverter.SingleToUInt32Bits((float)scalar.Float),
        ScalarKind.F64 => BitConverter.DoubleToUInt64Bits(scalar.Float),
        _ => (ulong)(scalar.Integer & Ones(BitWidth(scalar))),
    };

    public static ConstValue FromBits(ScalarKind kind, ulong bits) => kind switch
    {
        ScalarKind.F16 => ConstValue.OfFloat(kind, (double)BitConverter.UInt16BitsToHalf((ushort)bits)),
        ScalarKind.F32 => ConstValue.OfFloat(kind, BitConverter.UInt32BitsToSingle((uint)bits)),
        ScalarKind.F64 => ConstValue.OfFloat(kind, BitConverter.UInt64BitsToDouble(bits)),
        _ => ConstValue.Wrap(kind, bits),
    };

    private static int BitWidth(ConstValue value) => value.Kind.Size() * 8;

    private static Int128 Ones(int count) => (Int128.One << count) - 1;

    private static bool IsConcreteInteger(ScalarKind kind) => kind.IsInteger() && !kind.IsAbstract();

    private static ConstValue Each(BuiltinCall call, Func<ConstValue, Int128> function)
    {
        var operands = call.Alike(1, IsConcreteInteger);
        return Map(operands[0].Kind, operands, x => ConstValue.Wrap(x[0].Kind, function(x[0])));
    }

    /// <summary>A function of some integers, then an offset and a count of bits.</summary>
    private static ConstValue Field(BuiltinCall call, int integers, Func<ConstValue[], int, int, Int128> function)
    {
        var u32 = WgslScalar.Of(ScalarKind.U32);
        var (offset, count) = (call.As(u32, integers, integers + 2).Integer, call.As(u32, integers + 1, integers + 2).Integer);
        var operands = call.Unify(call.Arguments[..integers], IsConcreteInteger);
        return offset + count <= BitWidth(operands[0])
            ? Map(operands[0].Kind, operands, x => ConstValue.Wrap(x[0].Kind, function(x, (int)offset, (int)count)))
            : throw new EvaluationException($"the offset and count of '{call.Name}' add up to more than {BitWidth(operands[0])} bits");
    }
}
