using Wesl.Reflection;

namespace Wesl.Testing;

/// <summary>The bytes of one buffer, written and read by member path. A runtime-sized array grows to hold what is written.</summary>
internal sealed class BufferContents(TypeLayout layout, byte[]? initial = null)
{
    private byte[] _bytes = initial ?? new byte[layout.Size];

    public byte[] Bytes => _bytes;

    public void Write(string name, string path, object value)
    {
        var field = layout.GetField(path);
        var (type, tail) = (field.Type, Numbers.Tail(field.Type));
        if (value is byte[] raw)
        {
            if (tail is null ? raw.Length != type.Size : raw.Length < type.Size)
                throw new ArgumentException($"'{name}' is {type.Name}, which takes {type.Size} bytes, not {raw.Length}.");
            Reserve(field.Offset + raw.Length);
            raw.CopyTo(_bytes, field.Offset);
            return;
        }
        var numbers = Numbers.Of(value, name);
        var (fixedCount, each) = (Numbers.CountIn(type), tail is null ? 0 : Numbers.CountIn(tail.Value.Array.Element!));
        var rest = numbers.Count - fixedCount;
        if (each == 0 ? rest != 0 : rest <= 0 || rest % each != 0)
        {
            var wanted = each == 0 ? $"{fixedCount}" : $"{(fixedCount > 0 ? $"{fixedCount} and then " : "")}a positive multiple of {each}";
            throw new ArgumentException($"'{name}' is {type.Name}, which takes {wanted} numbers, not {numbers.Count}.");
        }
        var end = field.Offset + (tail is var (offset, array) ? offset + checked((int)(rest / each * array.Stride)) : type.Size);
        Reserve(end);
        var next = 0;
        Numbers.Visit(
            type, field.Offset, end, (at, scalar) => Numbers.Write(Numbers.FormatOf(scalar), _bytes.AsSpan(at), 0, numbers[next++], name));
    }

    public T[] Read<T>(string name, string path) where T : unmanaged
    {
        var field = layout.GetField(path);
        if (field.Offset + field.Type.Size > _bytes.Length)
            throw new ArgumentException($"'{name}' lies past the end of the buffer, which has {_bytes.Length} bytes.");
        if (typeof(T) == typeof(byte))
            return (T[])(object)_bytes[field.Offset..(field.Type.IsRuntimeSized ? ^0 : field.Offset + field.Type.Size)];
        List<byte> packed = [];
        var wanted = HostTypes.ScalarOf(typeof(T));
        var isOtherPrimitive = wanted is null && typeof(T).IsPrimitive;
        Numbers.Visit(field.Type, field.Offset, _bytes.Length, (at, scalar) =>
        {
            if (isOtherPrimitive || (wanted ?? scalar) != scalar)
                throw new ArgumentException($"'{name}' holds {WebGpuNames.Of(scalar)}, which cannot be read as {typeof(T).Name}.");
            packed.AddRange(_bytes.AsSpan(at, Numbers.FormatOf(scalar).Size));
        });
        return HostTypes.Group<T>([.. packed])
            ?? throw new ArgumentException($"'{name}' is {field.Type.Name}, which is not a whole number of {typeof(T).Name} values.");
    }

    private void Reserve(int end)
    {
        if (end > _bytes.Length && Numbers.Tail(layout) is var (offset, array))
            Array.Resize(ref _bytes, offset + ((end - offset + array.Stride - 1) / array.Stride * array.Stride));
    }
}
