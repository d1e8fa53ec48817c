using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Wesl.Syntax;

/// <summary>Gives each distinct identifier of one text a number, without making a string of it.</summary>
internal sealed class WordTable
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    // Random, so that no source can be written to make every name collide. The numbers given do not depend on it.
    private static readonly ulong s_seed = (ulong)Random.Shared.NextInt64() | 1;

    private Word[] _slots = new Word[4096];
    private Entry[] _entries = new Entry[1024];
    private int _known;

    /// <summary>One more than the highest number given.</summary>
    public int Count { get; private set; } = 1;

    public void MarkAllKnown() => _known = Count;

    public WordTable Copy() => new() { _slots = [.. _slots], _entries = [.. _entries], _known = _known, Count = Count };

    /// <summary>Forgets all but the known words.</summary>
    public void Clear()
    {
        foreach (ref readonly var entry in _entries.AsSpan(_known..Count))
            _slots[entry.Slot] = Word.None;
        Count = _known;
    }

    /// <summary>Looks among the known words.</summary>
    public Word Find(ReadOnlySpan<char> name)
    {
        var key = CharacterVectors.KeyOf(name);
        return _slots[key == default ? Probe(name, Hash(name), KnownWords.Text) : Probe(key, Hash(key))];
    }

    public string TextOfKnown(Word word) => KnownWords.Text.Substring(_entries[(int)word].Start, _entries[(int)word].Length);

    public Word Intern(string text, int start, int length)
    {
        var name = text.AsSpan(start, length);
        if (CharacterVectors.KeyOf(name) is var key && key != default)
            return Intern(key, start, length);
        var hash = Hash(name);
        var slot = Probe(name, hash, text);
        return _slots[slot] is var word and not Word.None ? word : Add(new Entry(default, hash, start, length, slot));
    }

    /// <summary>The same for a short name whose key is at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Word Intern(Vector128<byte> key, int start, int length)
    {
        var hash = Hash(key);
        var slot = Probe(key, hash);
        return _slots[slot] is var word and not Word.None ? word : Add(new Entry(key, hash, start, length, slot));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, ulong more) => BitOperations.RotateLeft(hash, 29) ^ more;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Finish(ulong hash) => (uint)((hash ^ hash >> 32) * Multiplier >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(Vector128<byte> key) =>
        Finish(Mix(key.AsUInt64().GetElement(0) * s_seed, key.AsUInt64().GetElement(1)) * s_seed);

    private static uint Hash(ReadOnlySpan<char> name)
    {
        var hash = (ulong)name.Length;
        if (name.Length < 4)
        {
            foreach (var c in name)
                hash = Mix(hash, c) * s_seed;
            return Finish(hash);
        }
        var bytes = MemoryMarshal.AsBytes(name);
        for (var at = 0; at < bytes.Length - 8; at += 8)
            hash = Mix(hash, MemoryMarshal.Read<ulong>(bytes[at..])) * s_seed;
        return Finish(Mix(hash, MemoryMarshal.Read<ulong>(bytes[^8..])) * s_seed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Probe(Vector128<byte> key, uint hash)
    {
        var slots = _slots;
        var slot = (int)hash & (slots.Length - 1);
        while (slots[slot] is var word and not Word.None && _entries[(int)word].Key != key)
            slot = (slot + 1) & (slots.Length - 1);
        return slot;
    }

    private int Probe(ReadOnlySpan<char> name, uint hash, string text)
    {
        var slots = _slots;
        for (var slot = (int)hash & (slots.Length - 1); ; slot = (slot + 1) & (slots.Length - 1))
        {
            var word = (int)slots[slot];
            if (word == 0)
                return slot;
            ref var entry = ref _entries[word];
            if (entry.Hash == hash && name.SequenceEqual((word < _known ? KnownWords.Text : text).AsSpan(entry.Start, entry.Length)))
                return slot;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Word Add(in Entry entry)
    {
        if (Count == _entries.Length)
            Array.Resize(ref _entries, Count * 2);
        _entries[Count] = entry;
        _slots[entry.Slot] = (Word)Count;
        if (++Count * 2 > _slots.Length)
            Grow();
        return (Word)(Count - 1);
    }

    private void Grow()
    {
        _slots = new Word[_slots.Length * 4];
        for (var word = 1; word < Count; word++)
        {
            var slot = (int)_entries[word].Hash & (_slots.Length - 1);
            while (_slots[slot] != Word.None)
                slot = (slot + 1) & (_slots.Length - 1);
            _slots[slot] = (Word)word;
            _entries[word].Slot = slot;
        }
    }

    private record struct Entry(Vector128<byte> Key, uint Hash, int Start, int Length, int Slot);
}
