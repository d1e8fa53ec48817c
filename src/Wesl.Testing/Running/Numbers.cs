using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Wesl.Testing;

/// <summary>
/// C# values as flat lists of numbers, and those lists in and out of WGSL's memory layout. A double holds any of them exactly.
/// </summary>
internal static class Numbers
{
    public static List<double> Of(object? value, string name)
    {
        List<double> numbers = [];
        Add(value);
        return numbers;

        void Add(object? item)
        {
            switch (item)
            {
                case float or double or int or uint or short or ushort or byte or sbyte or long or ulong or bool:
                    numbers.Add(Convert.ToDouble(item, null));
                    break;
                case Half half:
                    numbers.Add((double)half);
                    break;
                case Vector2 or Vector3 or Vector4 or Quaternion or Plane or Matrix3x2 or Matrix4x4:
                    numbers.AddRange(Floats(item).Select(f => (double)f));
                    break;
                case ITuple tuple:
                    for (var i = 0; i < tuple.Length; i++)
                        Add(tuple[i]);
                    break;
                case IEnumerable items and not string:
                    foreach (var element in items)
                        Add(element);
                    break;
                default:
                    throw new ArgumentException($"'{name}' was given {item?.GetType().Name ?? "null"}. " +
                        "Give numbers, System.Numerics values, tuples and lists of those, or a byte[] that is already laid out.");
            }
        }
    }

    /// <summary>How many numbers a type holds, not counting a runtime-sized array.</summary>
    public static long CountIn(TypeLayout type) => type.Kind switch
    {
        TypeLayoutKind.Scalar => 1,
        TypeLayoutKind.Struct => type.Members.Sum(member => CountIn(member.Type)),
        _ => (type.Count ?? 0) * CountIn(type.Element!),
    };

    /// <summary>The runtime-sized array that is, or ends, a type.</summary>
    public static (int Offset, TypeLayout Array)? Tail(TypeLayout type) =>
        !type.IsRuntimeSized ? null : type.Kind == TypeLayoutKind.Array ? (0, type) : (type.Members[^1].Offset, type.Members[^1].Type);

    /// <summary>
    /// Each number of a type, in order. A runtime-sized array has as many elements as fit before <paramref name="end"/>.
    /// </summary>
    public static void Visit(TypeLayout type, int offset, int end, Action<int, ScalarType> visit)
    {
        if (type.Kind == TypeLayoutKind.Scalar)
            visit(offset, type.Scalar!.Value);
        foreach (var member in type.Members)
            Visit(member.Type, offset + member.Offset, end, visit);
        for (var i = 0; type.Element is not null && i < (type.Count ?? (end - offset) / type.Stride); i++)
            Visit(type.Element, offset + (i * type.Stride), end, visit);
    }

    public static TexelFormat FormatOf(ScalarType scalar) => scalar switch
    {
        ScalarType.F32 => new(1, 4, NumberKind.Float),
        ScalarType.F16 => new(1, 2, NumberKind.Float),
        ScalarType.I32 => new(1, 4, NumberKind.Sint),
        ScalarType.U32 => new(1, 4, NumberKind.Uint),
        _ => throw new ArgumentException($"The test device has no {scalar}."),
    };

    /// <summary>Stores a number, and refuses to round or clamp an integer.</summary>
    public static void Write(TexelFormat format, Span<byte> bytes, int channel, double value, string name)
    {
        format.Write(bytes, channel, value);
        if (format.Kind is NumberKind.Uint or NumberKind.Sint && format.Read(bytes, channel) != value)
            throw new ArgumentException(FormattableString.Invariant($"'{name}' holds integers, and cannot hold {value}."));
    }

    private static float[] Floats(object value) => value switch
    {
        Vector2 v => Floats(v),
        Vector3 v => Floats(v),
        Vector4 v => Floats(v),
        Quaternion v => Floats(v),
        Plane v => Floats(v),
        Matrix3x2 v => Floats(v),
        _ => Floats((Matrix4x4)value),
    };

    private static float[] Floats<T>(T value) where T : unmanaged => MemoryMarshal.Cast<T, float>(new ReadOnlySpan<T>(in value)).ToArray();
}
