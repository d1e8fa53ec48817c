namespace Wesl.StdlibTests;

public sealed class HashTests : FunctionTests
{
    private readonly Inputs _any = new();

    [DeviceFact]
    public void pcg() => Function().Gives(129708002u, 0u).Agrees(_any.Words(), x => Output(Next(x)));

    [DeviceFact]
    public void pcg3() => Function().Agrees([.. _any.Words().Zip(_any.Words(), _any.Words())], v =>
        PcgVector(v.First, v.Second, v.Third) is [var x, var y, var z] ? (x, y, z) : (0u, 0u, 0u));

    [DeviceFact]
    public void pcg4() => Function().Agrees([.. _any.Words().Chunk(4).Select(v => (v[0], v[1], v[2], v[3]))], v =>
        PcgVector(v.Item1, v.Item2, v.Item3, v.Item4) is [var x, var y, var z, var w] ? (x, y, z, w) : default);

    // The widely published test vectors of four bytes. The last two keys are "aaaa" and "abcd".
    [DeviceFact]
    public void murmur3() => Assert.Equal(
        [0x2362F9DEu, 0x76293B50u, 0xF55B516Bu, 0x2362F9DEu, 0x5A97808Au, 0xF0478627u],
        Function().Call<uint>(
            new uint[] { 0, 0xFFFFFFFF, 0x87654321, 0x87654321, 0x61616161, 0x64636261 },
            new uint[] { 0, 0, 0, 0x5082EDEE, 0x9747B28C, 0x9747B28C }));

    [DeviceFact]
    public void to_unit() => Function(0).Agrees([0u, uint.MaxValue, .. _any.Words()], bits => (float)Unit(bits));

    [DeviceFact]
    public void to_unit3() => Function(0).Gives(new Vector3(0, 0.5f, MathF.BitDecrement(1)), (255u, 1u << 31, uint.MaxValue));

    [DeviceFact]
    public void random() => Function(0)
        .Through("fn probe(seed: u32) -> vec2f { var state = seed; let first = subject(&state); return vec2f(first, subject(&state)); }")
        .Agrees(_any.Words(), seed => new Vector2((float)Unit(Output(Next(seed))), (float)Unit(Output(Next(Next(seed))))));

    internal static double Unit(uint bits) => Math.Floor(bits / 256.0) / (1 << 24);

    /// <summary>pcg3d or pcg4d, as the paper describes them: a linear step, then two rounds of mixing with a shift between.</summary>
    internal static uint[] PcgVector(params uint[] input)
    {
        var v = Array.ConvertAll(input, x => (x * 1664525) + 1013904223);
        (int, int)[] factors = v.Length == 3 ? [(1, 2), (2, 0), (0, 1)] : [(1, 3), (2, 0), (0, 1), (1, 2)];
        foreach (var shifts in (bool[])[false, true])
        {
            v = shifts ? Array.ConvertAll(v, x => x ^ (x / 65536)) : v;
            foreach (var (i, (a, b)) in factors.Index())
                v[i] += v[a] * v[b];
        }
        return v;
    }

    private static uint Next(uint state) => (uint)(((state * 747796405UL) + 2891336453) % (1UL << 32));

    private static uint Output(uint state)
    {
        var word = ((state >> (int)((state >> 28) + 4)) ^ state) * 277803737;
        return (word >> 22) ^ word;
    }
}
