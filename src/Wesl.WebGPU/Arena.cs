using System.Runtime.InteropServices;
using System.Text;

namespace Wesl.WebGPU;

/// <summary>Zeroed native memory for the descriptors of one call, freed all at once.</summary>
internal sealed unsafe class Arena : IDisposable
{
    private readonly List<nint> _blocks = [];

    public T* Array<T>(nuint count) where T : unmanaged
    {
        var block = NativeMemory.AllocZeroed(Math.Max(count, 1), (nuint)sizeof(T));
        _blocks.Add((nint)block);
        return (T*)block;
    }

    public T* Copy<T>(T value) where T : unmanaged
    {
        var copy = Array<T>(1);
        *copy = value;
        return copy;
    }

    public T* CopyAll<T>(IReadOnlyList<T> values) where T : unmanaged
    {
        var copy = Array<T>((nuint)values.Count);
        for (var i = 0; i < values.Count; i++)
            copy[i] = values[i];
        return copy;
    }

    /// <summary>The text as null-terminated UTF-8.</summary>
    public byte* Text(string text)
    {
        var length = Encoding.UTF8.GetByteCount(text);
        var copy = Array<byte>((nuint)length + 1);
        Encoding.UTF8.GetBytes(text, new Span<byte>(copy, length));
        return copy;
    }

    public void Dispose()
    {
        foreach (var block in _blocks)
            NativeMemory.Free((void*)block);
        _blocks.Clear();
    }
}
