using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Wesl.Testing;

/// <summary>The WGSL type that each simple C# type stands for.</summary>
internal static class HostTypes
{
    private static readonly Dictionary<Type, (string Wgsl, ScalarType Scalar)> Known = new()
    {
        [typeof(float)] = ("f32", ScalarType.F32),
        [typeof(int)] = ("i32", ScalarType.I32),
        [typeof(uint)] = ("u32", ScalarType.U32),
        [typeof(Half)] = ("f16", ScalarType.F16),
        [typeof(Vector2)] = ("vec2f", ScalarType.F32),
        [typeof(Vector3)] = ("vec3f", ScalarType.F32),
        [typeof(Vector4)] = ("vec4f", ScalarType.F32),
        [typeof(Quaternion)] = ("vec4f", ScalarType.F32),
        [typeof(Plane)] = ("vec4f", ScalarType.F32),
        [typeof(Matrix3x2)] = ("mat3x2f", ScalarType.F32),
        [typeof(Matrix4x4)] = ("mat4x4f", ScalarType.F32),
        [typeof((int, int))] = ("vec2i", ScalarType.I32),
        [typeof((int, int, int))] = ("vec3i", ScalarType.I32),
        [typeof((int, int, int, int))] = ("vec4i", ScalarType.I32),
        [typeof((uint, uint))] = ("vec2u", ScalarType.U32),
        [typeof((uint, uint, uint))] = ("vec3u", ScalarType.U32),
        [typeof((uint, uint, uint, uint))] = ("vec4u", ScalarType.U32),
        [typeof((Vector2, Vector2))] = ("mat2x2f", ScalarType.F32),
        [typeof((Vector3, Vector3, Vector3))] = ("mat3x3f", ScalarType.F32),
    };

    /// <summary>How a value of the type is stored in a buffer. A bool is a u32 there.</summary>
    public static string StorageType(Type type) =>
        type == typeof(bool) ? "u32"
        : Known.TryGetValue(type, out var known) ? known.Wgsl
        : throw new ArgumentException($"{type.Name} has no WGSL type. Use float, int, uint, bool, a System.Numerics vector or matrix, " +
            "or a tuple of ints or uints for an integer vector.");

    public static ScalarType? ScalarOf(Type type) => Known.TryGetValue(type, out var known) ? known.Scalar : null;

    /// <summary>Numbers without padding as values of <typeparamref name="T"/>, or null if some are left over.</summary>
    public static T[]? Group<T>(byte[] packed) where T : unmanaged => default(T) switch
    {
        // The runtime may pad and reorder a tuple's fields, so its bytes cannot be cast.
        ValueTuple<int, int> => Tuples<int, (int, int)>(packed, 2, v => (v[0], v[1])) as T[],
        ValueTuple<int, int, int> => Tuples<int, (int, int, int)>(packed, 3, v => (v[0], v[1], v[2])) as T[],
        ValueTuple<int, int, int, int> => Tuples<int, (int, int, int, int)>(packed, 4, v => (v[0], v[1], v[2], v[3])) as T[],
        ValueTuple<uint, uint> => Tuples<uint, (uint, uint)>(packed, 2, v => (v[0], v[1])) as T[],
        ValueTuple<uint, uint, uint> => Tuples<uint, (uint, uint, uint)>(packed, 3, v => (v[0], v[1], v[2])) as T[],
        ValueTuple<uint, uint, uint, uint> => Tuples<uint, (uint, uint, uint, uint)>(packed, 4, v => (v[0], v[1], v[2], v[3])) as T[],
        ValueTuple<Vector2, Vector2> => Tuples<Vector2, (Vector2, Vector2)>(packed, 2, v => (v[0], v[1])) as T[],
        ValueTuple<Vector3, Vector3, Vector3> => Tuples<Vector3, (Vector3, Vector3, Vector3)>(packed, 3, v => (v[0], v[1], v[2])) as T[],
        ITuple => throw new ArgumentException("This tuple has no WGSL type. Read it into a struct of your own."),
        _ => packed.Length % Unsafe.SizeOf<T>() == 0 ? MemoryMarshal.Cast<byte, T>(packed.AsSpan()).ToArray() : null,
    };

    private static TTuple[]? Tuples<TPart, TTuple>(byte[] packed, int parts, Func<TPart[], TTuple> make) where TPart : unmanaged =>
        packed.Length % (parts * Unsafe.SizeOf<TPart>()) == 0
            ? [.. MemoryMarshal.Cast<byte, TPart>(packed.AsSpan()).ToArray().Chunk(parts).Select(make)]
            : null;
}
