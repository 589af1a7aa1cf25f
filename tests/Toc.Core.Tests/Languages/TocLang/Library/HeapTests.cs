using CsCheck;
using Toc.Core.Languages.TocLang.Library.Libc;

namespace Toc.Core.Tests.Languages.TocLang.Library;

public class HeapTests
{
    private const long Small = 1 << 20;

    [Fact]
    public void Blocks_are_aligned_and_keep_their_contents_whatever_the_order_of_calls()
    {
        var size = Gen.OneOf(Gen.Int[0, 200], Gen.Int[0, 20_000], Gen.Int[0, 200_000]);
        Gen.Select(Gen.Int[0, 19], size, Gen.Bool).Array[200].Sample(Replay, seed: "0000000000001", iter: 40, threads: 1);

        static void Replay((int Slot, int Size, bool Resizes)[] steps)
        {
            using var run = new LibcRun();
            var blocks = new (long Address, int Size)[20];
            foreach ((int slot, int size, bool resizes) in steps)
            {
                (long old, int oldSize) = blocks[slot];
                run.Free(resizes ? 0 : old);
                long address = resizes ? run.Realloc(old, (ulong)size) : run.Calloc((ulong)size, 1);

                Assert.True(address != 0 && address % 16 == 0);
                Span<byte> known = run.Memory.Bytes(address, resizes ? Math.Min(size, oldSize) : size);
                Assert.False(known.ContainsAnyExcept(resizes ? (byte)(slot + 1) : (byte)0));
                run.Memory.Bytes(address, size).Fill((byte)(slot + 1));
                blocks[slot] = (address, size);
            }

            Assert.All(blocks, (block, slot) =>
                Assert.False(run.Memory.Bytes(block.Address, block.Size).ContainsAnyExcept((byte)(slot + 1))));
        }
    }

    [Fact]
    public void Every_small_size_gets_a_block_of_its_own()
    {
        using var run = new LibcRun();
        for (int size = 0; size <= 17_000; size++)
        {
            (long first, long second) = (run.Malloc((ulong)size), run.Malloc((ulong)size));
            Assert.True(Math.Abs(second - first) >= Math.Max(size, 1));
            run.Free(first);
            run.Free(second);
        }
    }

    [Theory]
    [InlineData(24)]
    [InlineData(100_000)]
    public void Only_the_start_of_a_live_block_can_be_freed(ulong size)
    {
        using var run = new LibcRun();
        long block = run.Malloc(size);
        foreach (long wrong in new[] { block + 1, block + 16, block + 4096, block - 16, 8, -1, long.MinValue, run.Memory.End })
        {
            Assert.Equal("invalid-free", LibcRun.FaultOf(() => run.Free(wrong)));
        }

        run.Free(block);
        Assert.Equal("invalid-free", LibcRun.FaultOf(() => run.Free(block)));
        Assert.Equal("invalid-free", LibcRun.FaultOf(() => run.Realloc(block, 8)));
    }

    [Fact]
    public void Overwriting_the_whole_heap_does_not_disturb_the_allocator()
    {
        using var run = new LibcRun();
        long[] blocks = [.. Enumerable.Range(0, 1000).Select(_ => run.Malloc(32))];
        Array.ForEach(blocks[..500], run.Free);

        CString.Memset(run.Memory.HeapStart, 0xA5, run.Memory.End - run.Memory.HeapStart);

        Assert.Equal(blocks[..500].Order(), Enumerable.Range(0, 500).Select(_ => run.Malloc(32)).Order());
    }

    [Fact]
    public void Memory_freed_in_small_blocks_serves_a_large_one()
    {
        using var run = new LibcRun(memoryBytes: Small);
        long[] blocks = [.. Enumerable.Repeat(48UL, int.MaxValue).Select(run.Malloc).TakeWhile(block => block != 0)];
        Assert.InRange(blocks.Length * 48, Small * 0.9, Small);
        Assert.Equal(0, run.Malloc(Small / 2));

        Array.ForEach(blocks, run.Free);
        Assert.NotEqual(0, run.Malloc(Small * 3 / 4));
    }

    [Fact]
    public void A_request_beyond_the_limit_gives_null_and_keeps_the_old_block()
    {
        using var run = new LibcRun(memoryBytes: Small);
        long block = run.New("kept");

        Assert.Equal(0, run.Malloc(ulong.MaxValue));
        Assert.Equal(0, run.Calloc(1UL << 32, 1UL << 32));
        Assert.Equal(0, run.Realloc(block, Small));
        Assert.Equal("kept", run.Text(block));
        run.Free(block);
    }

    [Fact]
    public void A_block_that_grows_by_little_steps_is_seldom_moved()
    {
        using var run = new LibcRun();
        long block = 0;
        int moves = 0;
        for (ulong size = 1000; size <= 4_000_000; size += 1000)
        {
            long resized = run.Realloc(block, size);
            moves += resized == block ? 0 : 1;
            block = resized;
        }

        Assert.InRange(moves, 1, 50);
    }

    [Fact]
    public void The_std_allocators_fail_where_malloc_gives_null()
    {
        using var run = new LibcRun(memoryBytes: Small);
        Assert.Equal("out-of-memory", LibcRun.FaultOf(() => StdSupport.New(run.Context, Small)));
        Assert.Equal("out-of-memory", LibcRun.FaultOf(() => StdSupport.News(run.Context, long.MaxValue, 8)));
        Assert.Equal("negative-count", LibcRun.FaultOf(() => StdSupport.News(run.Context, -1, 0)));
    }
}
