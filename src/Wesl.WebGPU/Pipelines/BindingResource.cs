namespace Wesl.WebGPU;

/// <summary>What goes in one binding: a buffer, part of one, a texture view or a sampler. Their pointers convert to it.</summary>
public readonly unsafe struct BindingResource
{
    /// <summary>Part of a buffer.</summary>
    /// <param name="buffer">The buffer.</param>
    /// <param name="offset">Where the part starts, in bytes.</param>
    /// <param name="size">Its length in bytes. By default, the rest of the buffer.</param>
    public BindingResource(Buffer* buffer, ulong offset = 0, ulong size = ulong.MaxValue) =>
        Entry = new() { Buffer = buffer, Offset = offset, Size = size };

    /// <summary>A texture view.</summary>
    public BindingResource(TextureView* view) => Entry = new() { TextureView = view };

    /// <summary>A sampler.</summary>
    public BindingResource(Sampler* sampler) => Entry = new() { Sampler = sampler };

    internal BindGroupEntry Entry { get; }

    /// <summary>The whole of a buffer.</summary>
    public static implicit operator BindingResource(Buffer* buffer) => new(buffer);

    /// <summary>A texture view.</summary>
    public static implicit operator BindingResource(TextureView* view) => new(view);

    /// <summary>A sampler.</summary>
    public static implicit operator BindingResource(Sampler* sampler) => new(sampler);
}
